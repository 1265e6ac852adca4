import { type Decimal, ZERO } from '../../../../engine/basics/decimal';
import type { CalendarMonth } from '../../../../engine/dates/calendar';
import { announcedRate, DOUBLED_UNIT, eeBond, type EeBond } from '../../../../engine/savings-bonds/ee-bond';
import type { OutcomeOf, ValuesOf } from '../../../../kit/example/definition';
import { perOutcome } from '../../../../kit/lesson/per-outcome';
import type example from '../definition';

export const LOW_ISSUE: CalendarMonth = { year: 2020, month: 5 };
const HIGH_ISSUE: CalendarMonth = { year: 2006, month: 5 };

interface RatedBond extends EeBond {
  rate: Decimal;
}

interface Pair extends Record<'own' | 'other' | 'low', RatedBond> {
  otherIssue: CalendarMonth;
}

/** The reader's bond and one of the other kind, so that a top-up is always on show. */
export const pairOf = perOutcome(
  ({ amount }: ValuesOf<typeof example>, { results }: OutcomeOf<typeof example>): Pair => {
    const at = (rate = ZERO): RatedBond => ({ ...eeBond(amount, rate), rate });
    const own = at(results['fixed-rate'].value);
    const isLow = own.unitByRate.lt(DOUBLED_UNIT);
    const otherIssue = isLow ? HIGH_ISSUE : LOW_ISSUE;
    const other = at(announcedRate(otherIssue));
    return { own, other, otherIssue, low: isLow ? own : other };
  },
);
