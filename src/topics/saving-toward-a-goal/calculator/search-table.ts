import { type Decimal, toCents } from '../../../engine/basics/decimal';
import { formatPercent } from '../../../numbers/format';
import { money } from '../../../kit/example/figure';
import { listTable } from '../../../kit/tables/list-table';
import type { Table } from '../../../kit/example/outcome';
import { FULL_RATES } from '../../../kit/tables/notes';
import type { Solution } from './solve';

/** Two more places than the answer, so that the last tries differ in print. */
const printed = (rate: Decimal): string => formatPercent(rate, 6);

/** Only deposits make a search necessary. */
export function wasSearched({ plan, trail }: Solution): boolean {
  return Boolean(trail?.length) && !plan.deposit.isZero();
}

/** Each rate tried, until the tries can no longer be told from the answer. */
export function searchTable({ end, plan, trail = [] }: Solution): Table {
  const last = trail.findIndex(
    ({ guess, value }) => toCents(value).eq(end.balance) && printed(guess) === printed(plan.rate),
  );
  const rows = trail.slice(0, last + 1).map(({ guess, value }, index) => {
    const next = index < last && trail[index + 1];
    const verdict = next ? `between ${printed(next.low)} and ${printed(next.high)}` : 'found';
    return [printed(guess), money(toCents(value)), verdict];
  });
  return listTable('How the search closes in', ['Rate tried', 'Gives', 'So the rate is'], rows, FULL_RATES);
}
