import type { Decimal } from '../engine/basics/decimal';
import { formatNumber } from './format';
import { type Period, takePeriod } from './periods';
import type { Range } from './range';
import { exampleOf, type Quantity, readQuantity } from './read-quantity';
import type { Reading } from './reading';
import { refuse } from './typed-text';

const PLACES = 10;

/** Turkish puts the sign first. The group is basis points. */
const UNITS = /^(?:%#|#(?:%(?:year)?|(?:per|pour)cent|pct|p\.c|(bps?|basispoints?))?)$/;

/** How a rate is quoted: before compounding, or after. */
const QUOTES = {
  nominal: /(^|[^a-z])(a\.?p\.?r|nominal)(?![a-z])/g,
  apy: /(^|[^a-z])(a\.?p\.?y|ear|aer|effective|equivalent|yield)(?![a-z])/g,
};

type Quote = keyof typeof QUOTES;

const PERIOD_CAUSES: Record<Period['cause'], string> = {
  'per-period': 'is a rate for part of a year',
  compounded: 'also says how the rate compounds',
  'period-unclear': 'is a rate for part of a year, or says how the rate compounds',
};

const HARMLESS = 'interest rate fixed compound percentage return ytm bracket taux fixe';

/** Words that make it another kind of rate, so that deleting them would give a wrong answer. */
const OTHER_KINDS: [words: RegExp, cause: string][] = [
  [/\b(simple|flat)\b/i, 'That word means no compounding, which this field cannot switch off.'],
  [/\b(variable|floating|prime)\b/i, 'That rate can change, and this field’s stays the same.'],
];

/** A bare decimal under 0.5: from there up it is likelier a low rate than a share of one. */
const MAYBE_A_SHARE = /^[^\d%]*0?[.,][0-4]\d*\s*$/;

export interface PercentOptions {
  /**
   * The ways of quoting a rate that the field takes, each with the other inputs that naming it sets.
   * The default is a nominal rate only.
   */
  quotes?: Partial<Record<Quote, Record<string, string>>>;
  /** The field's own name, whose words are harmless in it: "24% tax". */
  label?: string;
}

function show(percent: Decimal): string {
  return `${formatNumber(percent, PLACES)}%`;
}

/** The value is in percent, as typed: "4.5%" is 4.5, and "0.05" is 0.05. */
export function readPercent(
  typed: string,
  range: Range,
  { quotes = { nominal: {} }, label = '' }: PercentOptions = {},
): Reading<Decimal> {
  let quote: Quote | undefined;
  let period: Period | undefined;
  const rate: Quantity = {
    name: 'a rate',
    example: 4.5,
    places: PLACES,
    words: `${HARMLESS} ${
      label
        .toLowerCase()
        .match(/[a-z]{3,}/g)
        ?.join(' ') ?? ''
    }`,
    show,
    prepare(text) {
      // The star of an advertisement's footnote.
      text = text.replace(/([%a-z])[*†]+$/, '$1');
      // A bond's yield is nominal, though a bank's is an APY.
      if (/yield/i.test(label)) text = text.replace('yield', 'of');
      for (const [kind, words] of Object.entries(QUOTES))
        text = text.replace(words, (_, lead: string) => {
          quote = kind as Quote;
          return `${lead} of`;
        });
      // Twice, for "5% a year, compounded monthly". A rate is yearly anyway, so that much is harmless.
      for (let pass = 0; pass < 2; pass++) {
        const [rest, found] = takePeriod(text);
        const matters = found && (found.perYear !== 1 || found.cause === 'compounded');
        if (matters && period) break;
        if (matters) period = found;
        text = rest;
      }
      return text;
    },
    convert(value, units) {
      const match = UNITS.exec(units);
      return match ? value.div(match[1] ? 100 : 1) : undefined;
    },
  };
  const reading = readQuantity(typed, range, rate);
  const like = `like ${exampleOf(rate, range)}.`;
  if (!reading.ok) {
    const [, cause] = OTHER_KINDS.find(([words]) => words.test(typed)) ?? [];
    return cause ? refuse(`${cause} It takes just a rate, ${like}`) : reading;
  }

  const figure = reading.value;
  // "1% effective monthly" is no APY.
  if (quote && !quotes[quote] && (!period || period.cause === 'compounded')) {
    const message =
      quote === 'apy'
        ? `An APY already includes compounding, and this field takes the rate before it, ${like} Deleting the word would change the answer.`
        : `That is a rate before compounding, and this field takes the rate after it, ${like}`;
    return { ...refuse(message), cause: quote, figure, perYear: period?.perYear };
  }
  if (period) {
    const { cause, perYear } = period;
    const message = `That ${PERIOD_CAUSES[cause]}. This field takes just a yearly rate, ${like}`;
    // With an APY the figure is no rate for that period, so nothing can be worked out from the two.
    return { ...refuse(message), cause, figure, perYear: quote === 'apy' ? undefined : perYear };
  }
  const meant = figure.times(100);
  if (MAYBE_A_SHARE.test(typed) && !meant.isZero() && meant.gte(range.min) && meant.lte(range.max)) {
    reading.note = `Read as ${show(figure)}. For ${show(meant)}, type ${formatNumber(meant, PLACES)}.`;
    reading.instead = [meant.toFixed()];
  }
  const sets = quote && quotes[quote];
  return sets && Object.keys(sets).length ? { ...reading, sets } : reading;
}
