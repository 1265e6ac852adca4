import { Decimal } from '../engine/basics/decimal';
import { currency } from './currency';
import { formatMoney } from './format';

/** Money as an author types it in prose: an amount, or a word. The `$2` of a cell such as `$B$2` is neither. */
export const AUTHORED_MONEY =
  /\B\$(\d+(?:,\d{3})*(?:\.(\d+))?)( (?:m|b|tr)illion\b)?|\b(?:[Dd]ollar|[Cc]ent)s?\b/g;

const WORDS = { dollar: 'unit', dollars: 'units', cent: 'cent', cents: 'cents' } as const;

/** Rewrites an author's prose in the current currency. Code writes money with `formatMoney`, and never needs this. */
export function fromDollars(text: string): string {
  return text.replace(AUTHORED_MONEY, (found, amount?: string, places = '', scale = '') => {
    if (amount)
      return formatMoney(new Decimal(amount.replaceAll(',', '')), places.length, places.length, scale);
    const word = currency[WORDS[found.toLowerCase() as keyof typeof WORDS]];
    return /^[A-Z]/.test(found) ? word.charAt(0).toUpperCase() + word.slice(1) : word;
  });
}
