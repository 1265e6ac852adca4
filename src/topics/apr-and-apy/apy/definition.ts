import type { Decimal } from '../../../engine/basics/decimal';
import { annualYield, type Frequency } from '../../../engine/growth/growth';
import { currency } from '../../../numbers/currency';
import { formatPercent } from '../../../numbers/format';
import { defineExample } from '../../../kit/example/definition';
import { percent } from '../../../kit/example/figure';
import { periodicRateStep } from '../../../kit/subjects/growth/steps';
import { percentInput } from '../../../kit/inputs/amounts';
import { frequencyName, frequencyOrContinuousInput } from '../../../kit/inputs/frequency';
import type { Step } from '../../../kit/example/outcome';
import { rateGap, rateGapViews } from '../shared/gaps';
import { amountText, working } from '../../../kit/example/wording';

function oneYearSteps(rate: Decimal, frequency: Frequency, factor: string): Step[] {
  const title = `Follow one ${currency.unit} for a year`;
  if (frequency === 'continuous') {
    const text = `Continuous compounding has no periods, so use e, about 2.71828: what ${amountText(1)} becomes in a year at 100% compounded without pause. Raise it to the yearly rate.`;
    return [{ title, text, formula: 'continuous-factor', values: { factor } }];
  }
  return [
    periodicRateStep(rate, frequency),
    {
      title,
      text: 'Add 1, and raise that to the power of the number of periods in a year.',
      formula: 'factor',
      values: { base: working(rate.div(frequency).plus(1), 12), factor },
    },
  ];
}

export default defineExample({
  id: 'apy',
  inputs: {
    rate: percentInput({ label: 'Nominal rate', initial: '6', symbol: 'r', slider: [0, 30, 0.25] }),
    frequency: frequencyOrContinuousInput(),
  },
  compute({ rate, frequency }) {
    const apy = annualYield(rate, frequency);

    return {
      results: { apy: percent(apy), gap: percent(rateGap(rate, apy)) },
      convention:
        'The APY assumes that the interest stays in for a full year. It is shown to at most four places.',
      summary: `${formatPercent(rate)} compounded ${frequencyName(frequency)} is an APY of ${formatPercent(apy)}.`,
      steps() {
        const factor = working(apy.plus(1));
        return [
          ...oneYearSteps(rate, frequency, factor),
          {
            title: `Take the ${currency.unit} back out`,
            text: 'Subtract the 1 you started with, and write what is left as a percent.',
            formula: 'apy',
            values: { factor },
          },
        ];
      },
      ...rateGapViews(`What compounding adds to ${formatPercent(rate)}`, frequency, (each) => [
        rate,
        annualYield(rate, each),
      ]),
    };
  },
});
