import type { Frequency } from '../../../engine/growth/growth';
import { PERIODS } from '../../../numbers/periods';
import type { Side } from '../../../numbers/tables/headings';
import { numberOf } from '../../../numbers/words';

/** A payment, or a series of them, in the words of its sentence. */
export interface Payment {
  /** Absent where the sentence has no verb. */
  side: Side | undefined;
  amount: string;
  /** When it falls, or the first of them does. */
  start: string | undefined;
  series?: { perYear: Frequency; length: string; /** At the start of each period. */ isDue: boolean };
}

const PAYING = 'pays?|paid|(?:re|pre)pays?|adds?|deposits?|invests?|saves?|spends?|lends?';
const OWING = 'owes?|owed|owing|(?:a )?debt of';
const RECEIVING = 'receives?|received|gets?|borrows?|withdraws?|collects?';
const VERB = new RegExp(`^(?:(?:i|you|we) )?(?:(${PAYING})|(${RECEIVING})|(${OWING})) `);
const DUE = / (?:is )?(?:due|payable|owed|owing) (?=in |at |after |now|today|every |each |\d|an? |\w+ly)/;

/** "two years" is "2 years". A larger number may run to two words, and is left for its cell to read. */
const withDigits = (text: string): string =>
  text.replace(/[a-z]+(?= (?:year|month|week|day|time|payment)s?\b)/g, (word) =>
    numberOf(word) > 0 && numberOf(word) <= 12 ? `${numberOf(word)}` : word,
  );

/** Other ways that books and people put the same thing. */
const inPlainForm = (text: string): string =>
  text
    .replace(DUE, ' ')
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

/** "pay x at 3 years", "receive $250 every month for 30 years", "$3,000 due in a year". */
export function paymentIn(sentence: string): Payment | undefined {
  const [verb = '', paying, receiving, owing] = VERB.exec(sentence) ?? [];
  const [timing, isDue] = TIMING.exec(sentence) ?? [];
  const words = withDigits(sentence.slice(verb.length).replace(TIMING, ''));
  const [rest, perYear] = takeInterval(inPlainForm(words));
  const clauses = clausesOf(rest);
  if (!clauses || !/\d|x/.test(clauses.amount)) return undefined;
  const { amount, length = '', start } = clauses;
  const side = paying ? 'pay' : receiving ? 'receive' : owing || DUE.test(words) ? 'owe' : undefined;
  if (!perYear) return start && !length ? { side, amount, start } : undefined;
  // "At the end of each month, starting now" is first paid in a month.
  const told = timing && /^(now|today)$/.test(start ?? '') ? undefined : start;
  return { side, amount, start: told, series: { perYear, length, isDue: !!isDue } };
}
