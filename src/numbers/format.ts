import { type Decimal, roundHalfUp, trim } from '../engine/basics/decimal';
import { type Currency, currency } from './currency';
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

type Style = Pick<Currency, 'sign' | 'separator' | 'hasLakhs'>;

const NO_SIGN: Currency['sign'] = ['', ''];
const PLAIN: Style = { sign: NO_SIGN, separator: ',' };

/** `tail` follows the digits, inside the sign. */
function written(
  value: Decimal,
  most: number,
  least: number,
  { sign, separator, hasLakhs }: Style,
  tail = '',
): string {
  const rounded = roundHalfUp(value, most);
  const lead = (rounded.isNegative() && !rounded.isZero() ? MINUS : '') + sign[0];
  if (isApproximate(rounded)) return `≈${lead}${scientific(rounded.abs())}${sign[1]}`;
  const [whole = '', fraction = ''] = rounded.toFixed().replace('-', '').split('.');
  const grouped = whole.replace(hasLakhs ? /\B(?=(\d\d)*\d{3}$)/g : /\B(?=(\d{3})+$)/g, separator);
  return lead + grouped + (fraction || least ? `.${fraction.padEnd(least, '0')}` : '') + tail + sign[1];
}

/** Rounds to `most` places and groups thousands. Trailing zeros are dropped down to `least` places. */
export function formatNumber(value: Decimal, most: number, least = 0): string {
  return written(value, most, least, PLAIN);
}

/** All money is written here, in the current currency. `tail` follows the digits, as an ellipsis does. */
export function formatMoney(value: Decimal, most = 2, least = 2, tail = ''): string {
  return written(value, most, least, currency, tail);
}

/** Money without the cents when there are none: for amounts a reader chose, not for results. */
export function formatAmount(value: Decimal, most = 2): string {
  return formatMoney(value, most, value.isInteger() ? 0 : 2);
}

/** The same without its sign, as a field holds it. */
export function formatUnsigned(value: Decimal, most = 2): string {
  return written(value, most, value.isInteger() ? 0 : 2, { ...currency, sign: NO_SIGN });
}

/** A bare number among amounts, grouped as they are. */
export function formatGrouped(value: Decimal, most: number): string {
  return written(value, most, 0, { ...currency, sign: NO_SIGN });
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

/** Short text for a chart: "$25k", "1.25M", "₹2.5L", "2e40". */
export function formatShort(value: Decimal, isMoney = false): string {
  const style = isMoney ? currency : PLAIN;
  if (value.e < 3) return isMoney ? formatAmount(value) : formatNumber(value, 2);
  const thousands = Math.floor(value.e / 3);
  const [power, name] =
    style.hasLakhs && value.e >= 5
      ? value.e < 7
        ? [5, 'L']
        : [7, 'Cr']
      : [thousands * 3, ' kMBT'.charAt(thousands)];
  if (name && value.e - power < 6) return written(value.div(`1e${power}`), 2, 0, style, name);
  const rounded = value.toSignificantDigits(2);
  return written(rounded.div(`1e${rounded.e}`), 1, 0, style, `e${rounded.e}`);
}
