import type { SheetOf } from '../../../kit/sheets/sheet';
import { hasSimplePart } from '../../../kit/subjects/growth/part-period';
import {
  balanceColumns,
  byPartFormula,
  cents,
  FV_NOTE,
  growthFormula,
  periodRows,
  SIMPLE_PART_NOTE,
  simplePartFormula,
  tidy,
} from '../../../kit/sheets/sheet-formulas';
import type definition from './definition';

const balanceAfter = (periods: string): string => cents(byPartFormula('periodic_rate', periods));

const sheet: SheetOf<typeof definition> = ({ part, years, frequency }) => {
  const isSplit = hasSimplePart(part, years, frequency);
  return {
    oneLiners: [
      ['balance', (isSplit ? simplePartFormula : growthFormula)('rate/frequency', 'years*frequency')],
    ],
    note: isSplit ? `${FV_NOTE} ${SIMPLE_PART_NOTE}` : FV_NOTE,
    results: {
      'periodic-rate': ['Rate for one period', 'rate/frequency'],
      periods: ['Periods', 'years*frequency'],
      balance: ['Balance', balanceAfter('periods')],
      interest: ['Interest', tidy('balance-principal')],
    },
    schedule: periodRows(['years', 'frequency'], balanceColumns(balanceAfter('[period]'))),
  };
};

export default sheet;
