import { type Decimal, trim } from '../../../engine/basics/decimal';
import { annualYield, compoundBalance, type PartRule, periodCount } from '../../../engine/growth/growth';
import { formatCount, formatMoney, formatTerm } from '../../../numbers/format';
import { defineExample } from '../../../kit/example/definition';
import { money, percent } from '../../../kit/example/figure';
import { moneyInput, percentInput, yearsInput } from '../../../kit/inputs/amounts';
import { frequencyInput, periodName } from '../../../kit/inputs/frequency';
import type { Step } from '../../../kit/example/outcome';
import {
  hasPart,
  hasSimplePart,
  partInput,
  simplePartWorking,
} from '../../../kit/subjects/growth/part-period';
import { type OverTime, periodTable, timePlot } from '../../../kit/pictures/over-time';
import { working } from '../../../kit/example/wording';

interface Offer {
  name: string;
  rate: Decimal;
  perYear: number;
  apy: Decimal;
  balance: Decimal;
  at: OverTime;
  /** It ends in a part period at simple interest. */
  isSplit: boolean;
}

interface Deposit {
  principal: Decimal;
  years: Decimal;
  part: PartRule;
}

function workOffer(name: string, rate: Decimal, perYear: number, { principal, years, part }: Deposit): Offer {
  const at: OverTime = (time) => compoundBalance(principal, rate, perYear, time, part);
  const isSplit = hasSimplePart(part, years, perYear);
  return { name, rate, perYear, apy: trim(annualYield(rate, perYear)), balance: at(years), at, isSplit };
}

function apyStep({ name, perYear }: Offer): Step {
  return {
    title: `Find the APY of offer ${name}`,
    text: `Follow one dollar for a year, ${perYear === 1 ? 'in a single period' : `through ${perYear} ${periodName(perYear)}s`}, then take the dollar back out.`,
    formula: `apy-${name.toLowerCase()}`,
  };
}

function balanceStep({ name, rate, perYear, isSplit }: Offer, years: Decimal): Step {
  const title = `Find the balance with offer ${name}`;
  if (isSplit) return { title, formula: `split-${name.toLowerCase()}`, ...simplePartWorking(years, perYear) };
  const periods = periodCount(years, perYear);
  return {
    title,
    text: `Compound the deposit for ${formatCount(periods, periodName(perYear))}.`,
    formula: `balance-${name.toLowerCase()}`,
    values: { base: working(rate.div(perYear).plus(1), 12), periods: working(periods, 6) },
  };
}

function verdict(winner: Offer, loser: Offer, years: Decimal): string {
  if (winner.balance.eq(loser.balance))
    return winner.apy.eq(loser.apy)
      ? 'The APYs are equal, so neither offer wins.'
      : `Offer ${winner.name} has the higher APY, but here the two balances agree to the cent.`;
  const lead = `Offer ${winner.name} wins, by ${formatMoney(winner.balance.minus(loser.balance))} after ${formatTerm(years)}`;
  if (winner.apy.lte(loser.apy)) return `${lead}. Its APY is no higher: the part period decides it.`;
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
    part: partInput,
  },
  compute(terms) {
    const { years } = terms;
    const a = workOffer('A', terms['rate-a'], terms['frequency-a'], terms);
    const b = workOffer('B', terms['rate-b'], terms['frequency-b'], terms);
    // Simple interest in a part period can put the lower APY ahead, and then the lead changes hands.
    const isSplit = a.isSplit || b.isSplit;
    const [winner, loser] = (a.balance.cmp(b.balance) || a.apy.cmp(b.apy)) >= 0 ? [a, b] : [b, a];
    const lead = isSplit ? 'Gap' : `${winner.name}’s lead`;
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
      flags: { 'part-period': hasPart(years, a.perYear) || hasPart(years, b.perYear) },
      convention: `Both rates hold for the whole time, with no fees${isSplit ? ', and a part period earns simple interest' : ''}. Each balance is rounded once, to the cent.`,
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
            name: 'Lead',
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
