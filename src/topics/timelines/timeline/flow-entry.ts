import type { Frequency } from '../../../engine/growth/growth';
import type { Cells } from '../../../kit/inputs/rows/row-text';
import type { RowEntry } from '../../../kit/inputs/rows/typed-rows';
import { PER_YEAR, PERIODS } from '../../../numbers/periods';
import { numberOf } from '../../../numbers/words';

const PAYING = 'pays?|paid|repays?|deposits?|invests?|saves?|spends?|lends?|owes?';
const RECEIVING = 'receives?|received|gets?|borrows?|withdraws?|collects?';
const VERB = new RegExp(`^(?:(?:i|you|we) )?(?:(${PAYING})|(${RECEIVING})) `);

/** "two years" is "2 years". A larger number may run to two words, and is left for its cell to read. */
const withDigits = (text: string): string =>
  text.replace(/[a-z]+(?= (?:year|month|week|day|time|payment)s?\b)/g, (word) =>
    numberOf(word) > 0 && numberOf(word) <= 12 ? `${numberOf(word)}` : word,
  );

/** Other ways that books and people put the same thing. */
const inPlainForm = (text: string): string =>
  text
    .replace(/ (?:is )?(?:due|payable) (?=in |at |after |now|today|\d|an? )/, ' ')
    .replace(/ ?\/ ?(?=(?:year|quarter|month|week|day)\b)/, ' per ')
    .replace(/( for| in)? an? (year|month|week|day) from (?:now|today)$/, (all, lead, unit) =>
      lead === ' for' ? all : ` in 1 ${unit}`,
    )
    .replace(/( (?:every|each|per|a)) 3 months\b/, '$1 quarter')
    .replace(/( (?:every|each|per|a)) other week\b/, '$1 2 weeks')
    .replace(/^(\d+) payments of (.+)$/, '$2 $1 payments');

/** Years are tried before months, so that "yearly, starting a month" repeats yearly. */
const INTERVALS = [2, 24, 26, 4, 1, 12, 52, 365].flatMap((count) =>
  PERIODS.filter(([perYear]) => perYear === count),
);

/** Takes out the words that say how often a flow repeats. */
function takeInterval(text: string): [rest: string, perYear?: Frequency] {
  for (const [perYear, noun, adverb] of INTERVALS) {
    // "in a year" is a date, and "for a year" a length.
    const pattern = `(\\b(?:in|for|after|at))? (?:${adverb}|(?:every|each|per|a|once a) (?:${noun}))\\b`;
    const rest = text.replace(new RegExp(pattern), (all, lead) => (lead ? all : ''));
    if (rest !== text) return [rest, perYear];
  }
  return [text];
}

const TIMING = / at the (?:(start|beginning)|end) of(?= each | every )/;

const CLAUSE =
  /,? (?=(?:for|at|in|after|from(?! now$)|starting|beginning|now|today)\b|\d+ (?:times|payments))/g;

/** Splits off the amount, and names each clause after it by its first word. */
function clausesOf(text: string): { amount: string; length?: string; start?: string } | undefined {
  const [amount = '', ...clauses] = text
    .replace(/(?: in)? ([\d./]+ [a-z]+(?: and \d+ [a-z]+)?) from (?:now|today)\b/, ' in $1')
    .replace(/ (?:at|in) the end of /, ' at ')
    .replace(/\b(?:starting|beginning) (?=(?:at|in|after|from|now|today)\b)/, '')
    .replace(/\bfrom (?=now|today)/, '')
    .replace(/ for (?=\d+ (?:times|payments))/, ' ')
    .split(CLAUSE);
  const lengths = clauses.filter((clause) => /^(for |\d)/.test(clause));
  const starts = clauses.filter((clause) => !lengths.includes(clause));
  if (lengths.length > 1 || starts.length > 1) return undefined;
  const plain = (clause: string): string =>
    clause
      .replace(/^[a-z]+ /, '')
      .replace(/^an? /, '1 ')
      .replace(/^(year|month) (\S+)$/, '$2 $1s');
  return {
    amount,
    ...(lengths[0] && { length: plain(lengths[0]) }),
    ...(starts[0] && { start: plain(starts[0]) }),
  };
}

/** "pay x at 3 years", "receive $250 every month for 30 years". A series starts after one period unless told. */
function flowFromSentence(sentence: string): Cells | undefined {
  const [verb = '', paying] = VERB.exec(sentence) ?? [];
  const [timing, isDue] = TIMING.exec(sentence) ?? [];
  const [rest, perYear] = takeInterval(
    inPlainForm(withDigits(sentence.slice(verb.length).replace(TIMING, ''))),
  );
  const clauses = clausesOf(rest);
  if (!clauses || !/\d|x/.test(clauses.amount)) return undefined;
  const { length, start } = clauses;
  const amount = paying ? `-${clauses.amount.replace(/^[-−]/, '')}` : clauses.amount;
  if (perYear) {
    // "At the end of each month, starting now" is first paid in a month.
    const told = timing && /^(now|today)$/.test(start ?? '') ? undefined : start;
    return [told ?? (isDue ? '0' : `1/${perYear}`), amount, length ?? '', String(perYear)];
  }
  return start && !length ? [start, amount] : undefined;
}

/** How many of a heading's unit make a year, if it names one shorter than a year. */
function perYearUnder(heading: string): number | undefined {
  const words = heading.toLowerCase().replace(/half|semi/, 'half-year');
  return Object.entries(PER_YEAR).find(([unit, count]) => count > 1 && words.includes(unit))?.[1];
}

export const flowEntry: RowEntry = {
  fromSentence: flowFromSentence,
  samples: ['pay x at 3 years', 'get $250 monthly for 30 years'],
  headings: [
    /year|month|week|day|quarter|time|when|period|date|^[tn]$/i,
    /amount|cash|flow|value|\$|^payments?$/i,
  ],
  columns: 'years, then amounts',
  underHeading([when = '', ...rest], heading) {
    const perYear = perYearUnder(heading);
    if (!perYear || !/^[\d.,]+$/.test(when)) return [when, ...rest];
    const [, whole, decimals = ''] = /^(\d+)(?:[.,](\d\d?))?$/.exec(when) ?? [];
    // Any other figure keeps its unit beside it, so that it is never taken for years.
    const time = whole
      ? `${whole}${decimals}/${perYear}${'0'.repeat(decimals.length)}`
      : `${when} ${heading}`;
    return [time, ...rest];
  },
};
