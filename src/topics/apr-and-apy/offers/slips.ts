import type { Decimal } from '../../../engine/basics/decimal';
import { compoundBalance, type Frequency } from '../../../engine/growth/growth';
import type { ValuesOf } from '../../../kit/example/definition';
import { frequencyName, periodName } from '../../../kit/inputs/frequency';
import { apySlips } from '../../../kit/slips/apy-slips';
import { balanceMarks } from '../../../kit/slips/growth-marks';
import type { Growth } from '../../../kit/slips/growth-slips';
import { BALANCE_FOR_GAP, simpleInterest } from '../../../kit/slips/mistakes';
import { frequencySlips } from '../../../kit/slips/near-slips';
import { gapRoundings } from '../../../kit/slips/roundings';
import type { SlipsOf } from '../../../kit/slips/slip';
import { hasSimplePart } from '../../../kit/subjects/growth/part-period';
import type example from './definition';
import type { Letter } from './offer';

const termsOf = (values: ValuesOf<typeof example>, letter: Letter): Required<Growth> => ({
  ...values,
  rate: values[`rate-${letter}`],
  frequency: values[`frequency-${letter}`],
});

export default {
  'apy-a': (values) => apySlips(values['rate-a'], values['frequency-a'], 'apy-a', 'apy-a'),
  'apy-b': (values) => apySlips(values['rate-b'], values['frequency-b'], 'apy-b', 'apy-b'),
  'balance-a': (values) => balanceMarks(termsOf(values, 'a'), 'balance-a'),
  'balance-b': (values) => balanceMarks(termsOf(values, 'b'), 'balance-b'),
  gap(values, { results }) {
    const { principal, years, part } = values;
    const [a, b] = [termsOf(values, 'a'), termsOf(values, 'b')];
    const [first, second] = [results['balance-a'].value, results['balance-b'].value];
    const gapWith = (frequencyB: Frequency): Decimal =>
      first.minus(compoundBalance(principal, b.rate, frequencyB, years, part)).abs();
    const isSplit = [a, b].some(({ frequency }) => hasSimplePart(part, years, frequency));
    return {
      roundings: isSplit ? [] : gapRoundings(a, b),
      slips: [
        a.frequency !== b.frequency && {
          id: 'same-frequency',
          name: `Both compounded ${frequencyName(a.frequency)}`,
          advice: `That compounds both offers ${frequencyName(a.frequency)}. Offer B adds interest every ${periodName(b.frequency)}.`,
          value: gapWith(a.frequency),
          step: 'balance-b',
        },
        {
          ...simpleInterest(),
          name: 'Nominal rates compared',
          advice: 'That uses only the gap between the stated rates, and leaves out the compounding.',
          value: principal.times(a.rate.minus(b.rate).abs()).times(years),
          step: 'balance-a',
        },
        !first.eq(second) && { ...BALANCE_FOR_GAP, value: first.gt(second) ? first : second },
        ...frequencySlips(b.frequency, gapWith, 'balance-b'),
      ],
    };
  },
} satisfies SlipsOf<typeof example>;
