import { currency } from '../../../numbers/currency';
import { formatMoney } from '../../../numbers/format';
import { defineExample } from '../../../kit/example/definition';
import { money, percent } from '../../../kit/example/figure';
import { moneyInput, percentInput, yearsInput } from '../../../kit/inputs/amounts';
import { frequencyInput } from '../../../kit/inputs/frequency';
import { hasPart, partInput } from '../../../kit/subjects/growth/part-period';
import { periodTable, timePlot } from '../../../kit/pictures/over-time';
import { apyStep, balanceStep, verdict, workOffer } from './offer';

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
    const a = workOffer('a', terms['rate-a'], terms['frequency-a'], terms);
    const b = workOffer('b', terms['rate-b'], terms['frequency-b'], terms);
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
      convention: `Both rates hold for the whole time, with no fees${isSplit ? ', and a part period earns simple interest' : ''}. Each balance is rounded once, to the ${currency.cent}.`,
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
