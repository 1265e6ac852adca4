import { Decimal, roundHalfUp, ZERO } from '../../engine/basics/decimal';
import { annualYield, nominalRate } from '../../engine/growth/growth';
import { type Amounts, periodFactors, solveAmount } from '../../engine/time-value/time-value';
import { BadArithmetic } from './tokens';

/** The work of a power grows with its size, so one past 10^±60 is refused before it is tried. */
const MOST_DIGITS = 60;
const MOST_EXPONENT = 1e6;

/** A class's workings ask for the same few powers again and again, and they are the slowest part of marking. */
const known = new Map<string, Decimal>();
const MOST_KNOWN = 20_000;

export function power(base: Decimal, exponent: Decimal): Decimal {
  const digits = base.isZero() ? 0 : Math.log10(base.abs().toNumber()) * exponent.toNumber();
  if (!(Math.abs(digits) <= MOST_DIGITS) || exponent.abs().gt(MOST_EXPONENT))
    throw new BadArithmetic(`A power in that is too ${digits < 0 ? 'small' : 'large'} to work out.`);
  if (known.size >= MOST_KNOWN) known.clear();
  const key = `${base}^${exponent}`;
  const value = known.get(key) ?? base.pow(exponent);
  known.set(key, value);
  return value;
}

export const E = new Decimal('2.718281828459045235360287471352662497757');

function perYear(count: Decimal): number {
  if (count.lt(1) || count.gt(MOST_EXPONENT))
    throw new BadArithmetic('The periods in a year must be from 1 to a million.');
  return count.trunc().toNumber();
}

type Entry = [least: number, most: number, work: (...values: Decimal[]) => Decimal];

/** FV, PV and PMT take a rate, a count of periods, the other two amounts, and 1 for payments at the start of a period. */
function timeValue(unknown: keyof Amounts, third: keyof Amounts, fourth: keyof Amounts): Entry {
  const work: Entry[2] = (rate, periods, given, other = ZERO, type = ZERO) => {
    if (!type.isZero() && !type.eq(1))
      throw new BadArithmetic(
        'The fifth argument must be 0 or 1. Leave the thousands commas out of a function.',
      );
    const growth = power(rate.plus(1), periods);
    // Then no amount has a value either, though payments that just cover the interest would seem to give one.
    if (!growth.isFinite()) return growth;
    const amounts = { present: ZERO, payment: ZERO, future: ZERO, [third]: given, [fourth]: other };
    return solveAmount(
      unknown,
      amounts,
      periodFactors(rate, periods, growth, type.isZero() ? 'end' : 'start'),
    );
  };
  return [3, 5, work];
}

/** A calculator's keys, and a spreadsheet's functions with their signs: money paid in is negative. */
export const FUNCTIONS = new Map<string, Entry>(
  Object.entries<Entry>({
    ln: [1, 1, (value) => value.ln()],
    log: [1, 1, (value) => value.log()],
    exp: [1, 1, (value) => power(E, value)],
    sqrt: [1, 1, (value) => value.sqrt()],
    abs: [1, 1, (value) => value.abs()],
    max: [2, 9, (...values) => Decimal.max(...values)],
    min: [2, 9, (...values) => Decimal.min(...values)],
    power: [2, 2, power],
    round: [2, 2, (value, places) => roundHalfUp(value, places.clamp(0, 30).trunc().toNumber())],
    effect: [2, 2, (rate, count) => annualYield(rate, perYear(count))],
    nominal: [2, 2, (apy, count) => nominalRate(apy, perYear(count))],
    fv: timeValue('future', 'payment', 'present'),
    pv: timeValue('present', 'payment', 'future'),
    pmt: timeValue('payment', 'present', 'future'),
  }),
);
