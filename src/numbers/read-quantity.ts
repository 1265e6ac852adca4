import { Decimal, ONE } from '../engine/basics/decimal';
import { formatMoney, plain } from './format';
import { isHalfTyped, meaningsOf } from './numeral';
import type { Range } from './range';
import type { Reading, Refusal } from './reading';
import { readTidied, refuse } from './typed-text';
import { dropWords, wordsToDigits } from './words';

/** What sets money, rates, terms and prices apart. The rest of the grammar is shared. */
export interface Quantity {
  /** Completes "Enter …": "a rate". */
  name: string;
  /** The value that a refusal shows as a form that works. It is kept within the field's range. */
  example: number;
  /** The most decimal places a value may have. */
  places: number;
  /** Harmless words that may stand around the value, separated by spaces. */
  words?: string;
  /** Replaces the advice for text with more than one number. */
  several?: string;
  show: (value: Decimal) => string;
  /** Rewrites tidy text, whose numbers are already in digits, before it is read. */
  prepare?: (text: string) => string;
  /** Applies the units typed, with # standing for the numeral: "$#k". Unknown units give undefined. */
  convert: (value: Decimal, units: string) => Decimal | undefined;
}

/** Text before, numeral, exponent, text after. The point of "Rs.500" belongs to the currency. */
const PARTS =
  /^(-?(?:rs|fr|kr)\.|[a-z]+\.(?=[\d,]{3})|\D*?)([.,]?\d(?:[\d.,'/ -]*\d)?(?:[.,]-+)?)(?:e([-+]?\d+))?(.*)$/s;

/** A sign before, an accountant's parentheses, or a ledger's minus at the very end. */
const SIGNS = /^[^-+()]*([-+][^-+()]*#[^-+()]*|\([^-+()]*#[^-+()]*\)[^-+()]*|#[^-+()]*-?)$/;

const OWN_STYLE = /^-?\$?(\d*|\d{1,3}(,\d{3})+)(\.\d*|,)?( ?%| years?)?$/;

const UNUSUAL_MINUS = /\(|#.*-/;

const DATE = /^\d+([-/])\d\d?\1\d\d/;
const RANGE =
  /\d\D{0,9}(-|\b(to|or|ou) |à)\D{0,3}\d[^/]*$|between|up to|under|least|than|or more|[<>≤≥] ?\$?\d[^<]*$|\+\D*$/;
const SEVERAL = /\d(\D*[\s+*×;]\D?\d(?!\d\d(?!\d)|\d*\/)|[^\d,.]*[^\d,. ][\s+*×]+\D?\d|[\t\n+*×]\d| [+*×])/;

/** Far past any range or count of places, and small enough to compute with. */
const MAX_EXPONENT = 200;

/** Sets aside the signs, the spacing, the mark in "4.%" and a sentence's closing punctuation. */
function unitsOf(frame: string): string {
  return frame.replace(/(#)[.,]|[-+()]| (?!\d)|[.,;]$/g, '$1');
}

/** A form that the field takes, for a refusal to show. */
export function exampleOf({ example, show }: Quantity, { min, max }: Range): string {
  return show(new Decimal(example).clamp(min, max));
}

export function readQuantity(typed: string, range: Range, quantity: Quantity): Reading<Decimal> {
  const { min, max } = range;
  const { name, places, words = '', several, show, prepare = String, convert } = quantity;
  const like = exampleOf(quantity, range);

  const read = (tidy: string): Reading<Decimal> => {
    const isOwnStyle = OWN_STYLE.test(tidy);
    const text = isOwnStyle
      ? tidy
      : dropWords(prepare(wordsToDigits(tidy).replace(/(\d) ?, ?(?=\d{3}\b)/g, '$1,')), words);
    const [, before = '', numeral, exponent = 0, after = ''] = PARTS.exec(text) ?? [];
    if (!numeral) return refuse(`Enter ${name} in digits, like ${like}.`, true);

    /** The text as a whole may show a truer cause than the place where reading stopped. */
    const fail = (cause: string, unfinished: boolean): Refusal => {
      if (DATE.test(text)) cause = `That is a date, not ${name}.`;
      else if (RANGE.test(text)) cause = 'That is a range, not one value.';
      else if (SEVERAL.test(text)) cause = several ?? 'That is more than one number.';
      return refuse(`${cause} Type it like ${like}.`, unfinished);
    };

    // "25.-" is how a price tag writes 25.00.
    const meanings = meaningsOf(numeral.replace(/-+$/, '0'), places);
    if (meanings.length === 0) {
      const cause = numeral.includes('/') ? 'fraction' : 'separators';
      return fail(`Check the ${cause} in “${numeral.slice(0, 20)}”.`, isHalfTyped(numeral, places));
    }

    const frame = `${before}#${after}`;
    const power = `1e${Math.max(-MAX_EXPONENT, Math.min(MAX_EXPONENT, Number(exponent)))}`;
    const values = meanings.flatMap((meaning) => {
      const size = convert(meaning.times(power), unitsOf(frame));
      if (!size) return [];
      // A third has no last place, so a fraction is rounded where a decimal would be refused.
      const value = numeral.includes('/') ? size.toDecimalPlaces(places) : size;
      return /[-(]/.test(frame) && !value.isZero() ? value.neg() : value;
    });
    if (values.length === 0) {
      const startsWell = !!convert(ONE, unitsOf(`${before}#`));
      // Past the words that it knows, so that "5% simple" blames "simple".
      let stray = startsWell ? after : before;
      for (const { index } of after.matchAll(/ /g))
        if (startsWell && convert(ONE, unitsOf(`${before}#${after.slice(0, index)}`)))
          stray = after.slice(index);
      return fail(`Can’t read “${[...stray.trim()].slice(0, 20).join('')}” as part of ${name}.`, startsWell);
    }
    if (!SIGNS.test(frame)) return fail('Check the signs and parentheses.', true);

    const [value, other] = values.filter((each) => each.gte(min) && each.lte(max));
    if (!value) {
      return refuse(
        `Enter ${name} from ${show(new Decimal(min))} to ${show(new Decimal(max))}.`,
        // "26-" is negative in a ledger, but likelier on its way to "26-week".
        text.endsWith('-') || values.some((each) => each.gte(0) && each.lt(min)),
      );
    }
    // The site's own style wins, but money has no third place: "1.500" is not in that style.
    if (other && places < 3 && /^\d+\.\d{3}$/.test(numeral) && value.abs().eq(numeral)) {
      const both = `${show(other)} or ${formatMoney(value, 3)}`;
      const instead = [plain(other, 0), plain(value, 2)];
      return { ...refuse(`That could be ${both}. Type ${instead.join(' or ')}.`, true), instead };
    }
    if (value.decimalPlaces() > places)
      return {
        ...refuse(`Use at most ${places} decimal places, like ${show(value)}.`, true),
        cause: 'places',
      };
    const couldSurprise =
      value !== values[0] ||
      exponent ||
      UNUSUAL_MINUS.test(frame) ||
      // Points between thousands, or a point that could be one, as in "1.500k".
      /\..*[.,]/.test(numeral) ||
      (!isOwnStyle && numeral.includes('.') && other?.eq(value) === false) ||
      // Money's "1,50" may be 1,500 with a digit missing, and its fractions are rounded.
      (places < 3 && /,\d\d?$|\//.test(numeral));
    return couldSurprise ? { ok: true, value, note: `Read as ${show(value)}.` } : { ok: true, value };
  };
  return readTidied(typed, read, like);
}
