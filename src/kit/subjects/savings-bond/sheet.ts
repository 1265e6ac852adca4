import { INTEREST_ENDS, monthsCounted } from '../../../engine/savings-bonds/savings-bond';
import { count } from '../../example/figure';
import { notNegative, type WorkingCell } from '../../sheets/sheet-formulas';

const HELD = '(YEAR(on)-YEAR(issued))*12+MONTH(on)-MONTH(issued)';

/** From the inputs `issued` and `on`. */
export const monthCells = (held: number): Record<string, WorkingCell> => ({
  months_held: ['Months held', notNegative(HELD), count(held), 'not issued by then'],
  months_earned: ['Months that earn interest', 'MIN(months_held, 360)', count(Math.min(held, INTEREST_ENDS))],
  months_counted: [
    'Months after any penalty',
    'IF(months_held<60, MAX(months_held-3, 0), months_earned)',
    count(monthsCounted(held)),
  ],
});
