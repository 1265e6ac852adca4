import type { Decimal } from '../../../engine/basics/decimal';
import { type Frequency, nominalRate } from '../../../engine/growth/growth';
import { currency } from '../../../numbers/currency';
import { formatPercent } from '../../../numbers/format';
import { defineExample } from '../../../kit/example/definition';
import { percent } from '../../../kit/example/figure';
import { percentInput } from '../../../kit/inputs/amounts';
import { frequencyName, frequencyOrContinuousInput, periodName } from '../../../kit/inputs/frequency';
import type { Step } from '../../../kit/example/outcome';
import { rateGapViews } from '../shared/gaps';
import { working } from '../../../kit/example/wording';

function undoingSteps(rate: Decimal, frequency: Frequency, factor: string): Step<'rate'>[] {
  if (frequency === 'continuous') {
    const text =
      'Continuous compounding raises the number e, about 2.71828, to the rate. The natural logarithm, ln on a calculator, undoes that.';
    return [
      { title: 'Undo the compounding', text, formula: 'logarithm', reaches: 'rate', values: { factor } },
    ];
  }
  const values = { factor, i: working(rate.div(frequency)) };
  return [
    {
      title: 'Undo the compounding',
      text:
        frequency === 1
          ? 'With one period a year there is nothing to undo, so subtracting 1 gives the rate for that period.'
          : `Take the ${frequency === 2 ? 'square' : `${frequency}th`} root and subtract 1 to get the rate for one ${periodName(frequency)}.`,
      formula: 'root',
      values,
    },
    {
      title: 'Quote it by the year',
      text: 'Multiply by the number of periods in a year, and write the answer as a percent.',
      formula: 'rate',
      values,
    },
  ];
}

export default defineExample({
  id: 'nominal-rate',
  inputs: {
    apy: percentInput({
      label: 'APY',
      initial: '6.09',
      quotes: { apy: {} },
      compounding: 1,
      slider: [0, 30, 0.01],
    }),
    frequency: frequencyOrContinuousInput(),
  },
  compute({ apy, frequency }) {
    const rate = nominalRate(apy, frequency);

    return {
      results: { rate: percent(rate) },
      convention: 'The APY is taken as exact. The nominal rate is shown to at most four places.',
      summary: `An APY of ${formatPercent(apy)} is ${formatPercent(rate)} compounded ${frequencyName(frequency)}.`,
      steps() {
        const factor = working(apy.plus(1), 12);
        return [
          {
            title: `Follow one ${currency.unit} for a year`,
            text: 'Write the APY as a decimal and add 1.',
            formula: 'factor',
            values: { factor },
          },
          ...undoingSteps(rate, frequency, factor),
        ];
      },
      ...rateGapViews(`How far below ${formatPercent(apy)} the nominal rate is`, frequency, (each) => [
        each === frequency ? rate : nominalRate(apy, each),
        apy,
      ]),
    };
  },
});
