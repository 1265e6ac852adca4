import { line } from '../../questions/lines/line';

/** S, what a dollar at the end of each period grows to. It follows i and the growth factor F. */
export const DEPOSIT_FACTOR_LINE = line('What $1 a period grows to', 'factor', 'S = (F - 1) / i', {
  'deposits-at-start': '(F - 1) / i * (1 + i)',
});
