import { type Decimal, roundHalfUp, trim } from '../engine/basics/decimal';
import { PER_YEAR, type TermUnit } from './periods';

const MINUS = '−';

/** From 10^18 up the cents are beyond the digits the engine trusts. */
export function isApproximate(value: Decimal): boolean {
  return value.e >= 18;
}

/** A machine-readable decimal with exactly `places` places: no grouping, and never -0.00. */
export function plain(value: Decimal, places: number): string {
  const rounded = roundHalfUp(value, places);
  return (rounded.isZero() ? rounded.abs() : rounded).toFixed(places);
}

function scientific(size: Decimal): string {
  const [mantissa, exponent = ''] = size.toExponential(4).split('e+');
  return `${mantissa} × 10${exponent.replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'.charAt(Number(digit)))}`;
}

/** Rounds to `most` places and groups thousands. Trailing zeros are dropped down to `least` places. */
export function formatNumber(value: Decimal, most: number, least = 0, symbol = ''): string {
  const rounded = roundHalfUp(value, most);
  const lead = (rounded.isNegative() && !rounded.isZero() ? MINUS : '') + symbol;
  if (isApproximate(rounded)) return `≈${lead}${scientific(rounded.abs())}`;
  const [whole = '', fraction = ''] = rounded.toFixed().replace('-', '').split('.');
  const grouped = whole.replace(/\B(?=(\d{3})+$)/g, ',');
  return lead + grouped + (fraction || least ? `.${fraction.padEnd(least, '0')}` : '');
}

export function formatMoney(value: Decimal): string {
  return formatNumber(value, 2, 2, '$');
}

/** Money without the cents when there are none: for amounts a reader chose, not for results. */
export function formatAmount(value: Decimal): string {
  return formatNumber(value, 2, value.isInteger() ? 0 : 2, '$');
}

/** Takes a fraction: 0.045 is "4.5%". */
export function formatPercent(rate: Decimal, places = 4): string {
  return `${formatNumber(rate.times(100), places)}%`;
}

/** "1 year", "2.5 years". */
export function formatCount(count: Decimal, unit: string): string {
  const text = formatNumber(count, 4);
  return `${text} ${unit}${text === '1' ? '' : 's'}`;
}

/** A term with no short decimal, as whole months, weeks or days: 0.27397… years is 100 days. */
export function wholeUnits(years: Decimal): [count: Decimal, unit: TermUnit] | undefined {
  if (trim(years).decimalPlaces() <= 4) return undefined;
  const counts = (['month', 'week', 'day'] as const).map((unit): [Decimal, TermUnit] => [
    trim(years.times(PER_YEAR[unit])),
    unit,
  ]);
  return counts.find(([count]) => count.isInteger());
}

/** A term in a sentence: "2.5 years", "7 months", "100 days". */
export function formatTerm(years: Decimal): string {
  return formatCount(...(wholeUnits(years) ?? [years, 'year']));
}

/** Short text for a chart: "$25k", "1.25M", "2e40". */
export function formatShort(value: Decimal, symbol: '$' | '' = ''): string {
  const thousands = Math.floor(value.e / 3);
  if (thousands < 1) return symbol ? formatAmount(value) : formatNumber(value, 2);
  if (thousands < 5)
    return formatNumber(value.div(`1e${thousands * 3}`), 2, 0, symbol) + ' kMBT'.charAt(thousands);
  const rounded = value.toSignificantDigits(2);
  return `${formatNumber(rounded.div(`1e${rounded.e}`), 1, 0, symbol)}e${rounded.e}`;
}
