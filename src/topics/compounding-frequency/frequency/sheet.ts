import type { Sheet, SheetOf } from '../../../kit/sheets/sheet';
import {
  byPartFormula,
  cents,
  growthFormula,
  periodRows,
  SIMPLE_PART_NOTE,
  simplePartFormula,
  tidy,
} from '../../../kit/sheets/sheet-formulas';
import { hasSimplePart } from '../../../kit/subjects/growth/part-period';
import type { ResultName } from '../../../kit/example/definition';
import { recordOf } from '../../../kit/example/record-of';
import { capitalize } from '../../../kit/example/wording';
import type definition from './definition';
import { FREQUENCIES, LADDER, ROW_NAMES, type RowName } from './rows';

function balance(name: RowName, years = 'years', grow = byPartFormula): string {
  const frequency = FREQUENCIES[name];
  if (frequency === 'continuous') return `principal*EXP(rate*${years})`;
  if (frequency === 0) return `principal*(1+rate*${years})`;
  return frequency === 1 ? grow('rate', years) : grow(`rate/${frequency}`, `${years}*${frequency}`);
}

const results: Sheet<ResultName<typeof definition>>['results'] = {
  ...recordOf(ROW_NAMES.map((name) => [name, [`${capitalize(name)} balance`, cents(balance(name))]])),
  ...recordOf(
    ROW_NAMES.map((name) => [
      `${name}-interest` as const,
      [`${capitalize(name)} interest`, tidy(`${name}-principal`)],
    ]),
  ),
  ...recordOf(
    LADDER.map((name, before) => [
      `${name}-gain` as const,
      [`${capitalize(name)} over ${ROW_NAMES[before]}`, tidy(`${name}-${ROW_NAMES[before]}`)],
    ]),
  ),
};

const sheet: SheetOf<typeof definition> = ({ part, years }) => {
  const isSplit = hasSimplePart(part, years, 1);
  return {
    oneLiners: ROW_NAMES.map((name) => [
      name,
      balance(name, 'years', isSplit ? simplePartFormula : growthFormula),
    ]),
    note: `FV takes the rate for one period and the number of periods. It has no setting for simple interest or continuous compounding, so those two are arithmetic.${isSplit ? ` ${SIMPLE_PART_NOTE}` : ''}`,
    results,
    schedule: periodRows(
      ['years'],
      {
        annual: cents(balance('annual', '[period]')),
        semiannual: cents(balance('semiannual', '[period]')),
        daily: cents(balance('daily', '[period]')),
      },
      'years',
    ),
  };
};

export default sheet;
