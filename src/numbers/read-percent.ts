import type { Decimal } from '../engine/decimal';
import { formatNumber } from './format';
import { type Period, takePeriod } from './periods';
import type { Range } from './range';
import { exampleOf, type Quantity, readQuantity } from './read-quantity';
import type { Reading } from './reading';
import { refuse } from './typed-text';

const PLACES = 10;

/** Turkish puts the sign first. The group is basis points. */
const UNITS = /^(?:%#|#(?:%|(?:per|pour)cent|pct?|(bps?|basispoints?))?)$/;

const APY =
  /(^|[^a-z])(apy|ear|aer|eay|effective( annual)?( yield)?|annual (percentage yield|equivalent))(?![a-z])/g;
const NOMINAL = /(^|[^a-z])(apr|nominal|annual percentage rate)(?![a-z])/g;
const HARMLESS = 'interest int rate fixed return ytm bracket taux fixe';

/** A bare decimal under 0.5: from there up it is likelier a low rate than a share of one. */
const MAYBE_A_SHARE = /^[^\d%]*0?[.,][0-4]\d*\s*$/;

export interface PercentOptions {
  /**
   * The ways of quoting a rate that the field takes, each with the other inputs that naming it sets.
   * The default is a nominal rate only.
   */
  quotes?: Partial<Record<'apy' | 'nominal', Record<string, string>>>;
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
  let quote: 'apy' | 'nominal' | undefined;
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
      if (text !== (text = text.replace(NOMINAL, '$1 of'))) quote = 'nominal';
      if (text !== (text = text.replace(APY, '$1 of'))) quote = 'apy';
      // Twice, for "5% a year, compounded monthly". A rate is yearly anyway, so that much is harmless.
      for (const _ of [1, 2]) {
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
  if (!reading.ok) return reading;

  const figure = reading.value;
  const like = `like ${exampleOf(rate, range)}.`;
  if (quote && !quotes[quote]) {
    const message =
      quote === 'apy'
        ? `An APY already includes compounding, and this field takes the rate before it, ${like} Deleting the word would change the answer.`
        : `That is a rate before compounding, and this field takes the rate after it, ${like}`;
    return { ...refuse(message), cause: quote, figure, perYear: period?.perYear };
  }
  if (period) {
    const { cause, perYear, words } = period;
    const message = `“${words}” changes what the rate means. This field takes just a yearly rate, ${like}`;
    // With an APY the figure is no rate for that period, so nothing can be worked out from the two.
    return { ...refuse(message), cause, figure, perYear: quote === 'apy' ? undefined : perYear };
  }
  const meant = figure.times(100);
  if (MAYBE_A_SHARE.test(typed) && !meant.isZero() && meant.gte(range.min) && meant.lte(range.max))
    reading.note = `Read as ${show(figure)}. For ${show(meant)}, type ${formatNumber(meant, PLACES)}.`;
  const sets = quote && quotes[quote];
  return sets && Object.keys(sets).length ? { ...reading, sets } : reading;
}
