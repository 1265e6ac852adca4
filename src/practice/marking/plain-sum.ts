// Arithmetic with money in it, as any of the site's currencies writes it. The page's own currency has no say, because
// a receipt may be marked on a page that has another.

/** A lone R before one digit is more likely a spreadsheet's cell. */
const SIGN_BEFORE =
  /(?:\b(?:hk|nt|tt|[jrs])\$|(?!¢)\p{Sc}|\b(?:rs\.?|r[pm]|tk|dh|ksh|chf|r(?=\s?\d[\d\s.,]?\d)))\s?(?=\.?\d)/giu;

const SIGN_AFTER = /(\d)\s?(?:kč|kr|zł|dh)(?![\p{L}(])/giu;

/** By lakhs, or by threes with a space or an apostrophe. */
const GROUPED = /(^|[^\d.,])([1-9]\d?(?:,\d\d)+,\d{3}|[1-9]\d{0,2}(?:[\s’']\d{3})+)(?!\d)/g;

/** Gives each amount the one sign that arithmetic knows, and takes out the groupings that it does not. */
export function plainSum(text: string): string {
  return text
    .replace(SIGN_BEFORE, '$$')
    .replace(SIGN_AFTER, '$1')
    .replace(GROUPED, (all, before: string, digits: string, at: number, whole: string) =>
      // Among a function's arguments, "10,20,500" is three numbers unless a sign began it.
      digits.includes(',') && before !== '$' && /[a-z]\s*\(/i.test(whole.slice(0, at + 1))
        ? all
        : before + digits.replace(/\D/g, ''),
    );
}
