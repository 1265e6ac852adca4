import type { Decimal } from '../../engine/basics/decimal';
import { type Frequency, periodCount } from '../../engine/growth/growth';
import { count } from '../example/figure';
import type { Schedule, Sheet } from './sheet';

// Spreadsheet formulas that several examples share.

/**
 * Rounds half up, as the engine does. In binary an exact tie can come out a hair low (1050.62499999999…), so
 * that noise is rounded away first.
 */
export const rounded = (formula: string, places: number): string =>
  `ROUND(ROUND(${formula}, ${places + 6}), ${places})`;

export const cents = (formula: string): string => rounded(formula, 2);

/** Clears binary noise from a sum of whole cents, which has no ties to guard. */
export const tidy = (formula: string): string => `ROUND(${formula}, 2)`;

/** Rounds up to a whole number, but not for the binary noise in 7/12 of a year times 12. */
export const wholeUp = (formula: string): string => `ROUNDUP(ROUND(${formula}, 9), 0)`;

/** For a time that was solved for: NPER answers a goal that lies in the past with a negative number. */
export const notNegative = (formula: string): string => `IF(${formula}<0, NA(), ${formula})`;

export const NO_TIME = 'no length of time fits';

/** The coupons in the input `years`, as a result. */
export const halfYearsResult = (label: string): [string, string, string] => [
  label,
  'IF(years*2=INT(years*2), years*2, NA())',
  'needs whole half-years',
];

/** Periods in the input `years`. */
export function periodsCell(years: Decimal, perYear: number, name = String(perYear)): WorkingCell {
  return ['Periods', `years*${name}`, count(periodCount(years, perYear))];
}

export type WorkingCell = NonNullable<Sheet['working']>[string];

/** A row for each period in the cell `periods`, the last of which may be a part. */
export function periodRows<Input extends string>(
  setBy: Input[],
  columns: Schedule['columns'],
  periods = 'periods',
  room?: number,
): Schedule<Input> {
  const formula = `MIN(ROW()-1, ${periods})`;
  return {
    rows: { formula: wholeUp(periods), setBy, ...(room && { room }) },
    // "Half-year" would be wrong once the frequency is changed in the workbook.
    columns: { period: setBy.length > 1 ? { formula, label: 'Period' } : formula, ...columns },
  };
}

/** Start, interest and end, as `balanceTable` has them. */
export function balanceColumns(end: string): Schedule['columns'] {
  return {
    start: '[end above]',
    interest: tidy('[end]-[start]'),
    end: { formula: end, opening: 'principal' },
  };
}

/** The APY by plain arithmetic, which unlike EFFECT takes any rate. */
export const apyFormula = (rate: string, frequency: string): string =>
  `(1+${rate}/${frequency})^${frequency}-1`;

export const apyOrContinuousFormula = (rate: string, frequency: string): string =>
  `IF(${frequency}="continuous", EXP(${rate})-1, ${apyFormula(rate, frequency)})`;

/** EFFECT where Excel accepts it, which is above zero. `suffix` tells several rates apart. */
export function apyOneLiner(rate: Decimal, frequency: Frequency, suffix = ''): string {
  const names = [`rate${suffix}`, `frequency${suffix}`] as const;
  if (frequency === 'continuous') return `EXP(${names[0]})-1`;
  return rate.gt(0) ? `EFFECT(${names.join(', ')})` : apyFormula(...names);
}

/** FV of the input `principal`, with a part period at simple interest. */
export const simplePartFormula = (rate: string, periods: string): string =>
  `FV(${rate}, INT(${periods}), 0, -principal)*(1+${rate}*(${periods}-INT(${periods})))`;

export const growthFormula = (rate: string, periods: string): string =>
  `FV(${rate}, ${periods}, 0, -principal)`;

/** Whichever of the two the input `part` asks for. */
export const byPartFormula = (rate: string, periods: string): string =>
  `IF(part="simple", ${simplePartFormula(rate, periods)}, ${growthFormula(rate, periods)})`;

export const SIMPLE_PART_NOTE =
  'INT counts the whole periods, and the last bracket adds simple interest for the rest.';

export const FV_NOTE =
  'FV takes the rate for one period, the number of periods, a regular deposit and the starting amount. Money you pay in is negative.';

export const NO_EFFECT_NOTE =
  'Excel’s EFFECT refuses a rate of zero or below, so plain arithmetic stands in.';

/** The rate for one of `perYear` periods that grows money as `rate` does, compounded at the input `frequency`. */
export const equivalentRateFormula = (rate: string, perYear: string): string =>
  `(1+${rate}/frequency)^(frequency/${perYear})-1`;
