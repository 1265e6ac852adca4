import { type Decimal, trim } from '../../../engine/decimal';
import { annualYield, compoundBalance, periodCount } from '../../../engine/growth';
import { formatCount, formatMoney, formatTerm } from '../../../numbers/format';
import { defineExample } from '../../model/definition';
import { money, percent } from '../../model/figure';
import { moneyInput, percentInput, yearsInput } from '../../inputs/amounts';
import { frequencyInput, periodName } from '../../inputs/frequency';
import type { Step } from '../../model/outcome';
import { type OverTime, periodTable, timePlot } from '../../shared/over-time';
import { working } from '../../shared/wording';

interface Offer {
  name: string;
  rate: Decimal;
  perYear: number;
  apy: Decimal;
  balance: Decimal;
  at: OverTime;
}

function workOffer(name: string, rate: Decimal, perYear: number, principal: Decimal, years: Decimal): Offer {
  const at: OverTime = (time) => compoundBalance(principal, rate, perYear, time);
  return { name, rate, perYear, apy: trim(annualYield(rate, perYear)), balance: at(years), at };
}

function apyStep({ name, perYear }: Offer): Step {
  return {
    title: `Find the APY of offer ${name}`,
    text: `Follow one dollar for a year, ${perYear === 1 ? 'in a single period' : `through ${perYear} ${periodName(perYear)}s`}, then take the dollar back out.`,
    formula: `apy-${name.toLowerCase()}`,
  };
}

function balanceStep({ name, rate, perYear }: Offer, years: Decimal): Step {
  const periods = periodCount(years, perYear);
  return {
    title: `Find the balance with offer ${name}`,
    text: `Compound the deposit for ${formatCount(periods, periodName(perYear))}.`,
    formula: `balance-${name.toLowerCase()}`,
    values: { base: working(rate.div(perYear).plus(1), 12), periods: working(periods, 6) },
  };
}

function verdict(winner: Offer, loser: Offer, years: Decimal): string {
  if (winner.apy.eq(loser.apy)) return 'The APYs are equal, so neither offer wins.';
  if (winner.balance.eq(loser.balance))
    return `Offer ${winner.name} has the higher APY, but here the two balances agree to the cent.`;
  const lead = `Offer ${winner.name} wins, by ${formatMoney(winner.balance.minus(loser.balance))} after ${formatTerm(years)}`;
  return winner.rate.lt(loser.rate) ? `${lead}, although its nominal rate is lower.` : `${lead}.`;
}

export default defineExample({
  id: 'offers',
  inputs: {
    principal: moneyInput({ label: 'Deposit', initial: '10000', symbol: 'P', step: 1000 }),
    years: yearsInput({ label: 'Years', initial: '5', symbol: 't', slider: [1, 30, 1] }),
    'rate-a': percentInput({
      label: 'Rate A',
      initial: '4.6',
      symbol: 'r',
      step: 0.01,
      slider: [4, 5, 0.01],
    }),
    'frequency-a': frequencyInput({ label: 'Compounding A' }),
    'rate-b': percentInput({
      label: 'Rate B',
      initial: '4.55',
      symbol: 'r',
      step: 0.01,
      slider: [4, 5, 0.01],
    }),
    'frequency-b': frequencyInput({ label: 'Compounding B', initial: '12' }),
  },
  compute({ principal, years, ...terms }) {
    const a = workOffer('A', terms['rate-a'], terms['frequency-a'], principal, years);
    const b = workOffer('B', terms['rate-b'], terms['frequency-b'], principal, years);
    const [winner, loser] = a.apy.gte(b.apy) ? [a, b] : [b, a];
    const lead = `${winner.name}’s lead`;
    const summary = verdict(winner, loser, years);

    return {
      results: {
        'apy-a': percent(a.apy),
        'apy-b': percent(b.apy),
        'balance-a': money(a.balance),
        'balance-b': money(b.balance),
        gap: money(winner.balance.minus(loser.balance)),
      },
      words: { verdict: summary },
      convention:
        'Both rates hold for the whole time, with no fees. Each balance is rounded once, to the cent.',
      summary,
      steps: () => [
        apyStep(a),
        apyStep(b),
        balanceStep(a, years),
        balanceStep(b, years),
        {
          title: 'Compare the two',
          text: 'Take one balance from the other.',
          formula: 'gap',
          values: { larger: formatMoney(winner.balance), smaller: formatMoney(loser.balance) },
        },
      ],
      charts: () => ({
        // The two balances would be drawn as one line, so the chart shows the gap alone.
        // It names no winner, because a class sees it before the answer.
        main: timePlot('How far the better offer is ahead', years, 1, [
          {
            label: 'Lead',
            tone: 'interest',
            style: 'area',
            at: (time) => winner.at(time).minus(loser.at(time)),
          },
        ]),
      }),
      tables: () => ({
        schedule: periodTable(years, 1, ['Offer A', 'Offer B', lead], (_, end) => {
          const [first, second] = [a.at(end), b.at(end)];
          return [first, second, first.minus(second).abs()].map(money);
        }),
      }),
    };
  },
});
