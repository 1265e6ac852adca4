import { type Answer, noAnswer } from '../basics/answer';
import { Decimal, ONE, toCents, trim, ZERO } from '../basics/decimal';
import { searchRate } from '../basics/rate-search';
import { futureValue, type SavingsPlan } from './savings';
import { MOST_YEARS } from './savings-goal';

// A savings plan solved for a given amount of interest, where savings-goal.ts solves it for a balance.

/** `no-interest`: the unknown cannot earn any. `already-earned`: the rest of the plan earns more by itself. */
export type InterestFailure =
  'no-interest' | 'already-earned' | 'under-a-cent' | 'over-100-years' | 'not-converged';

/** All that is paid in, and the interest on it, neither rounded. */
function parts(plan: SavingsPlan): { paidIn: Decimal; interest: Decimal } {
  const { unrounded, depositCount } = futureValue(plan);
  const paidIn = plan.deposit.times(depositCount).plus(plan.principal);
  return { paidIn, interest: trim(unrounded).minus(paidIn) };
}

/** Interest is in proportion to each amount, so what is missing is divided by what one dollar earns. */
export function amountForInterest(
  plan: SavingsPlan,
  unknown: 'principal' | 'deposit',
  earned: Decimal,
): Answer<{ amount: Decimal }, InterestFailure> {
  const perDollar = parts({ ...plan, principal: ZERO, deposit: ZERO, [unknown]: ONE }).interest;
  // One deposit at the very end earns nothing, but a root can leave noise in place of the zero.
  if (perDollar.lt(1e-24)) return noAnswer('no-interest');
  const known = parts({ ...plan, [unknown]: ZERO }).interest;
  if (toCents(known).gt(earned)) return noAnswer('already-earned');
  const amount = toCents(Decimal.max(earned.minus(known), 0).div(perDollar));
  return amount.isZero() && toCents(known).lt(earned) ? noAnswer('under-a-cent') : { ok: true, amount };
}

/** With deposits, the time is both in an exponent and outside it, so it takes a search. */
export function yearsForInterest(
  plan: SavingsPlan,
  earned: Decimal,
): Answer<{ years: Decimal }, InterestFailure> {
  if (earned.isZero()) return { ok: true, years: ZERO };
  if (plan.rate.lte(0)) return noAnswer('no-interest');
  // Above zero throughout, as the search needs, and 1 just where the interest is what was asked.
  const ratio = (years: Decimal): Decimal => {
    const { paidIn, interest } = parts({ ...plan, years });
    const floor = paidIn.plus(earned);
    return floor.plus(interest).div(floor.plus(earned));
  };
  const longest = new Decimal(MOST_YEARS);
  if (ratio(longest).lt(1)) return noAnswer('over-100-years');
  const found = searchRate(ratio, ONE, ZERO, longest);
  return found.ok ? { ok: true, years: found.rate } : noAnswer('not-converged');
}
