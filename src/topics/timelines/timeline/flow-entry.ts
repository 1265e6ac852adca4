import type { Cells } from '../../../kit/inputs/rows/row-text';
import type { RowEntry } from '../../../kit/inputs/rows/typed-rows';

const PAYING = 'pays?|paid|repays?|deposits?|invests?|saves?|spends?|lends?|owes?';
const RECEIVING = 'receives?|received|gets?|borrows?|withdraws?|collects?';
const VERB = new RegExp(`^(?:(?:i|you|we) )?(?:(${PAYING})|(${RECEIVING})) `);

const each = (period: string): string => `(?:every|each|per|a|once a) ${period}`;

/** The more particular wording comes first: "semi-annually" ends in "annually". */
const INTERVAL_WORDS: [perYear: number, pattern: string][] = [
  [2, `semi[- ]?annually|half[- ]yearly|twice a year|${each('(?:half[- ]year|(?:six|6) months)')}`],
  [24, 'semi-?monthly|twice a month'],
  [26, `bi-?weekly|fortnightly|${each('(?:(?:two|2) weeks|other week|fortnight)')}`],
  [4, `quarterly|${each('(?:quarter|(?:three|3) months)')}`],
  [1, `annually|yearly|${each('year')}`],
  [12, `monthly|${each('month')}`],
  [52, `weekly|${each('week')}`],
  [365, `daily|${each('day')}`],
];

const SMALL_NUMBERS = 'one two three four five six seven eight nine ten eleven twelve'.split(' ');

/** "two years" is "2 years". */
const withDigits = (text: string): string =>
  text.replace(/[a-z]+(?= (?:year|month|week|day|time|payment)s?\b)/g, (word) =>
    String(SMALL_NUMBERS.indexOf(word) + 1 || word),
  );

/** Other ways that books and people put the same thing. */
const inPlainForm = (text: string): string =>
  text
    .replace(/ (?:is )?(?:due|payable) (?=in |at |after |now|today|\d|an? )/, ' ')
    .replace(/ ?\/ ?(?=(?:year|quarter|month|week|day)\b)/, ' per ')
    .replace(/( for| in)? an? (year|month|week|day) from (?:now|today)$/, (all, lead, unit) =>
      lead === ' for' ? all : ` in 1 ${unit}`,
    )
    .replace(/^(\d+) payments of (.+)$/, '$2 $1 payments');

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
  let rest = inPlainForm(withDigits(sentence.slice(verb.length).replace(TIMING, '')));
  let perYear: number | undefined;
  for (const [count, pattern] of INTERVAL_WORDS) {
    // "in a year" is a date, and "for a year" a length.
    const without = rest.replace(new RegExp(`(\\b(?:in|for|after|at))? (?:${pattern})\\b`), (all, lead) =>
      lead ? all : '',
    );
    if (!perYear && without !== rest) [perYear, rest] = [count, without];
  }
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

const UNITS: [heading: RegExp, perYear: number][] = [
  [/half|semi/i, 2],
  [/quarter/i, 4],
  [/month/i, 12],
  [/week/i, 52],
  [/day/i, 365],
];

export const flowEntry: RowEntry = {
  fromSentence: flowFromSentence,
  samples: ['pay x at 3 years', 'get $250 monthly for 30 years'],
  headings: [
    /year|month|week|day|quarter|time|when|period|date|^[tn]$/i,
    /amount|cash|flow|value|\$|^payments?$/i,
  ],
  columns: 'years, then amounts',
  underHeading([when = '', ...rest], heading) {
    const perYear = UNITS.find(([unit]) => unit.test(heading))?.[1];
    if (!perYear || !/^[\d.,]+$/.test(when)) return [when, ...rest];
    const [, whole, decimals = ''] = /^(\d+)(?:[.,](\d\d?))?$/.exec(when) ?? [];
    // Any other figure keeps its unit beside it, so that it is never taken for years.
    const time = whole ? `${whole}${decimals}/${perYear * 10 ** decimals.length}` : `${when} ${heading}`;
    return [time, ...rest];
  },
};
