import { SCHEDULES } from '../../../engine/loans/mortgage';
import type { KeysOf } from '../../../kit/keys/keys';
import { keyProblem } from '../../../kit/keys/problems';
import type definition from './definition';

const keys: KeysOf<typeof definition> = ({ principal, rate, frequency, years, schedule, rounding }) => {
  const { perYear, monthlyDivisor } = SCHEDULES[schedule];
  const note = [
    'PV is positive because you receive the loan, and PMT is negative because you pay it.',
    monthlyDivisor && `Divide it by ${monthlyDivisor} for the accelerated payment.`,
    rounding === 'up' && 'The display rounds to the nearest cent, so show more places to round up.',
  ];
  return [
    keyProblem(
      { rate, frequency, years, perYear: monthlyDivisor ? 12 : perYear, timing: 'end' },
      {
        title: monthlyDivisor ? 'The monthly payment' : 'The payment',
        solve: 'pmt',
        pv: principal,
        note: note.filter(Boolean).join(' '),
      },
    ),
  ];
};

export default keys;
