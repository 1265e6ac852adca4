import { Decimal, ONE, ZERO } from '../../engine/basics/decimal';
import { newtonStep } from '../../engine/basics/newton-step';
import { percent } from '../example/figure';
import type { Sheet } from './sheet';

/** Enough for a hundred years of payments at either end of the range of rates. */
const TRIES = 10;
const NUDGE = new Decimal('0.0001');

/** A value that falls as the rate rises, and the target that it must meet: as formulas, and from the engine. */
export interface RateSearch {
  /** "the yield" */
  name: string;
  formulaAt(rate: string): string;
  targetFormula: string;
  valueAt(rate: Decimal): Decimal;
  target: Decimal;
}

export const NO_RATE = 'no rate fits';

/** The rate that `searchCells` found. It has no answer if the tries did not settle. */
export const FOUND_RATE = `IF(ABS(try_${TRIES}-try_${TRIES - 1})<0.000000001, try_${TRIES}, NA())`;

/** A cell for each `newtonStep`, from a rate of zero. It works where YIELD and RATE do not. */
export function searchCells(search: RateSearch): Sheet['working'] {
  const cells: Sheet['working'] = {};
  let [before, rate] = [ONE, ZERO];
  for (let number = 1; number <= TRIES; number++) {
    const last = number === 1 ? '0' : `try_${number - 1}`;
    const [at, nudged] = [search.formulaAt(last), search.formulaAt(`(${last}+${NUDGE})`)];
    const formula = `ROUND(${last}+${NUDGE}*LN(${at}/${search.targetFormula})/LN(${at}/(${nudged})), 12)`;
    if (!rate.eq(before))
      [before, rate] = [rate, newtonStep(search.valueAt, search.target, rate, NUDGE).toDecimalPlaces(12)];
    cells[`try_${number}`] = [`Search for ${search.name}, try ${number}`, formula, percent(rate), NO_RATE];
  }
  return cells;
}
