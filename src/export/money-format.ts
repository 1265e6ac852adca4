import { currency } from '../numbers/currency';

/**
 * The number format for money. A spreadsheet groups by threes, with its own locale's mark, so the commas of lakh and
 * crore are written in. A format has room for only two conditions, which leaves a negative amount grouped by threes.
 */
export function moneyFormat(): string {
  const [before, after] = currency.sign.map((text) => text && `"${text}"`);
  const signed = (digits: string): string => `${before}${digits}.00${after}`;
  const byThrees = signed('#,##0');
  if (!currency.hasLakhs) return byThrees;
  // Each bound is the least amount that is shown as a crore, or a lakh.
  return `[>=9999999.995]${signed('##\\,##\\,##\\,##0')};[>=99999.995]${signed('##\\,##\\,##0')};${byThrees}`;
}
