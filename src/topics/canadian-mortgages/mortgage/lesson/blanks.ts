import type { Blanks } from '../../../../kit/lesson/teaching';
import { monthlyRateSlips, periodRateMarks } from '../../../../kit/slips/mortgage-slips';
import type example from '../definition';
import { monthlyRate } from './diagrams';
import type teaching from './teaching';

export default {
  'monthly-rate': ({ rate }) => monthlyRateSlips(rate),
  'month-interest': (values, outcome) =>
    periodRateMarks(
      { rate: values.rate, frequency: 2, perYear: 12 },
      monthlyRate(values, outcome),
      (monthly) => values.principal.times(monthly),
    ),
} satisfies Blanks<typeof example, typeof teaching>;
