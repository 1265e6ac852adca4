import { Decimal, ONE, ZERO } from '../../engine/basics/decimal';
import { annualYield, type Frequency, periodCount } from '../../engine/growth/growth';
import type { Term } from '../../engine/time-value/time-value';
import type { KeyProblem } from './keys';
import { amountText } from '../example/wording';

// Problems that several examples share.

export const PAID_IN = 'PV is negative because you pay it in, and FV comes back to you.';

export const NO_SIMPLE_PART =
  'The five keys compound a part period too. They have no setting that gives it simple interest.';

export const NO_CONTINUOUS_RATE =
  'The five keys cannot give a continuous rate. Find the rate compounded annually, and take the natural logarithm of 1 plus it.';

/** What is not given is 0. No calculator compounds continuously, so such a rate goes in as its APY. */
export function keyProblem(
  { rate, frequency, years, perYear, timing }: Term,
  given: Pick<KeyProblem, 'title' | 'solve' | 'note'> & Partial<Pick<KeyProblem, 'pv' | 'pmt' | 'fv'>>,
): KeyProblem {
  const problem = {
    n: periodCount(years, perYear),
    py: perYear,
    timing,
    pv: ZERO,
    pmt: ZERO,
    fv: ZERO,
    ...given,
  };
  if (frequency !== 'continuous') return { ...problem, iy: rate, cy: frequency };
  const note = `${given.note} C/Y cannot be continuous, so I/Y is the rate compounded once a year that gives the same growth.`;
  return { ...problem, iy: annualYield(rate, frequency), cy: 1, note };
}

/** With no payments, N counts compounding periods. */
export function lumpTerm(rate: Decimal, frequency: Frequency, years: Decimal): Term {
  return { rate, frequency, years, perYear: frequency === 'continuous' ? 1 : frequency, timing: 'end' };
}

/** What one deposit grows to. */
export function growthProblem(principal: Decimal, term: Term, title = 'The balance', more = ''): KeyProblem {
  return keyProblem(term, { title, solve: 'fv', pv: principal.neg(), note: `${PAID_IN} ${more}`.trim() });
}

/** At this size, a cent is the fourth place of a percent. */
const TRIAL = new Decimal(10000);

export function apyProblem(rate: Decimal, frequency: Frequency): KeyProblem {
  const reading = `Each ${amountText(100)} that it has gained is 1% of APY.`;
  return growthProblem(
    TRIAL,
    lumpTerm(rate, frequency, ONE),
    `A year’s growth of ${amountText(10000)}`,
    reading,
  );
}

export function nominalProblem(apy: Decimal, frequency: number, title: string): KeyProblem {
  return keyProblem(lumpTerm(ZERO, frequency, ONE), {
    title,
    solve: 'iy',
    pv: TRIAL.neg(),
    fv: TRIAL.times(apy.plus(1)),
    note: `FV is what ${amountText(10000)} becomes in a year, and I/Y is the nominal rate that takes it there.`,
  });
}
