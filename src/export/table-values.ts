import type { Figure } from '../kit/example/figure';
import type { Outcome, Table } from '../kit/example/outcome';

/** One row of a table, with its named results looked up. A typeset formula has no value. */
export function rowValues(outcome: Outcome, table: Table, index: number): (Figure | string | undefined)[] {
  return table.row(index, index + 1).map((cell) => {
    if (typeof cell === 'string' || 'kind' in cell) return cell;
    return 'result' in cell ? (outcome.results[cell.result] ?? '') : undefined;
  });
}
