import { type Decimal, ONE, toCents, trim } from '../basics/decimal';

/** Compoundings a year. Rates in the engine are fractions: 0.05 is 5%. */
export type Frequency = number | 'continuous';

export const SEMIANNUAL = 2;

/** nt. Trimmed, so that 7 months compounded monthly is exactly 7 periods. */
export function periodCount(years: Decimal, perYear: number): Decimal {
  return trim(years.times(perYear));
}

// A chart, a table and the steps ask for the same factors, and a power costs far more than a look-up.
const recentFactors = new Map<string, Decimal>();
const MOST_REMEMBERED = 1000;

/** What one dollar grows to. A part period uses a fractional exponent. */
export function growthFactor(rate: Decimal, frequency: Frequency, years: Decimal): Decimal {
  const key = `${rate} ${frequency} ${years}`;
  const factor =
    recentFactors.get(key) ??
    (frequency === 'continuous'
      ? rate.times(years).exp()
      : rate.div(frequency).plus(1).pow(periodCount(years, frequency)));
  if (recentFactors.size >= MOST_REMEMBERED) recentFactors.clear();
  recentFactors.set(key, factor);
  return factor;
}

/** How a last part period grows: by a fractional exponent, or at simple interest as Indian schoolbooks have it. */
export type PartRule = 'power' | 'simple';

/** The whole periods in a time, and the share of one more that is left over. */
export function splitPeriods(years: Decimal, perYear: number): { whole: Decimal; part: Decimal } {
  const periods = periodCount(years, perYear);
  return { whole: periods.floor(), part: periods.mod(1) };
}

function factorWithSimplePart(rate: Decimal, perYear: number, years: Decimal): Decimal {
  const { whole, part } = splitPeriods(years, perYear);
  return growthFactor(rate, perYear, whole.div(perYear)).times(simpleFactor(rate, part.div(perYear)));
}

/** A = P(1 + r/n)^(nt), rounded once, to the cent. */
export function compoundBalance(
  principal: Decimal,
  rate: Decimal,
  frequency: Frequency,
  years: Decimal,
  partRule: PartRule = 'power',
): Decimal {
  const isSplit = partRule === 'simple' && frequency !== 'continuous';
  return toCents(
    principal.times(
      isSplit ? factorWithSimplePart(rate, frequency, years) : growthFactor(rate, frequency, years),
    ),
  );
}

/** What one dollar grows to at simple interest: 1 + rt. */
export function simpleFactor(rate: Decimal, years: Decimal): Decimal {
  return rate.times(years).plus(1);
}

/** A = P(1 + rt), to the cent. */
export function simpleBalance(principal: Decimal, rate: Decimal, years: Decimal): Decimal {
  return toCents(principal.times(simpleFactor(rate, years)));
}

/** The effective annual rate (APY). */
export function annualYield(rate: Decimal, frequency: Frequency): Decimal {
  return growthFactor(rate, frequency, ONE).minus(1);
}

/** The nominal rate that gives this APY. */
export function nominalRate(apy: Decimal, frequency: Frequency): Decimal {
  if (frequency === 'continuous') return apy.plus(1).ln();
  return apy.plus(1).pow(ONE.div(frequency)).minus(1).times(frequency);
}
