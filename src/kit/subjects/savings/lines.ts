import { amountText } from '../../example/wording';
import { line } from '../../questions/lines/line';
import type { WorkingLine } from '../../questions/question';

/** S, what a dollar at the end of each period grows to. It follows i and the growth factor F. */
export const depositFactorLine = (): WorkingLine =>
  line(`What ${amountText(1)} a period grows to`, 'factor', 'S = (F - 1) / i', {
    'deposits-at-start': '(F - 1) / i * (1 + i)',
  });
