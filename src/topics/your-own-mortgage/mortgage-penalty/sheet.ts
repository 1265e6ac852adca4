import type { SheetOf } from '../../../kit/sheets/sheet';
import { cents, wholeUp } from '../../../kit/sheets/sheet-formulas';
import type definition from './definition';

const THREE_MONTHS = 'principal*rate/4';
const differential = (months: string): string => `principal*MAX(rate-comparison, 0)*${months}/12`;

const sheet: SheetOf<typeof definition> = () => ({
  oneLiners: [['charge', `MAX(${THREE_MONTHS}, ${differential('months')})`]],
  note: 'Both estimates are simple interest, so they need no financial function. MAX takes the greater.',
  results: {
    'three-months': ['Three months’ interest', cents(THREE_MONTHS)],
    differential: ['Interest rate differential', cents(differential('months'))],
    charge: ['Estimated charge', 'MAX(three_months, differential)'],
    'crossing-rate': [
      'Comparison rate at which they are equal',
      'IF(AND(rate>0, months>=3), rate-3*rate/months, "none")',
    ],
    'crossing-months': [
      'Months left at which they are equal',
      'IF(rate>MAX(comparison, 0), 3*rate/(rate-comparison), "none")',
    ],
  },
  schedule: {
    rows: { formula: wholeUp('months/3'), setBy: ['months'] },
    columns: {
      left: 'months-3*(ROW()-2)',
      three: 'three_months',
      gap: cents(differential('[left]')),
      greater: 'MAX([three], [gap])',
    },
  },
});

export default sheet;
