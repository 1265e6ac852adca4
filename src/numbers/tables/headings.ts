import { PERIODS, PER_YEAR, type TermUnit, UNIT_NAMES } from '../periods';

// What the words of a table mean. Every pattern here is for `plainWords`.

export type Side = 'receive' | 'pay' | 'owe';

export type Meaning =
  | TermUnit
  | Side
  /** A time whose unit is not named. */
  | 'time'
  | 'period'
  | 'payment-number'
  | 'age'
  | 'amount'
  /** A bare "Payment", which may be the number of one or its size. */
  | 'payment'
  | 'net'
  | 'extra'
  /** Worked out from other columns: a present value, a running balance. */
  | 'derived'
  | 'rate';

/** Lowercase, with no accents and one kind of dash. */
export const plainWords = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[\p{Pd}−]/gu, '-')
    .replace(/([a-z])(?=[A-Z][a-z])|_/g, '$1 ')
    .toLowerCase();

const words = (list: string): RegExp => new RegExp(`(?:^|[^a-z])(?:${list})(?![a-z])`);

const SIDES: [Side, RegExp][] = [
  ['owe', words('owe[ds]?|owing|due|debts?|obligations?|dettes?')],
  [
    'receive',
    words(
      'receiv(?:e[ds]?|ables?)|receipts?|in-?flows?|(?:cash|money|paid) in|^in$|income|revenues?|credits?|^cr$|^\\+$|benefits?|sells?|sold|gets?|borrow(?:ed|s)?|withdraw(?:als?|n|s)?|collect(?:ed|s)?|recettes?|entrees?|encaissements?',
    ),
  ],
  [
    'pay',
    words(
      '(?:re)?pa(?:y|ys|yments?|id(?! in))|out-?flows?|(?:cash|money) out|^out$|outlays?|outgoings?|expen(?:ses?|ditures?)|costs?|debits?|^dr$|^-$|disbursements?|deposit(?:ed|s)?|contributions?|invest(?:ed|ments?|s)?|buys?|bought|spen[dt]|len[dt]|depenses?|sorties?|decaissements?',
    ),
  ],
];

/** The sides that a heading or a cell names. "Payment due" is a debt; "payment received" and "cost savings" are received. */
export function sidesIn(text: string): Side[] {
  const plain = plainWords(text)
    .replace(/(re)?payments? (?=due|owed|receiv)/, '')
    .replace(/(cost|expense)s? (sav(ings?|ed)|reductions?|avoided)/, 'benefit');
  return SIDES.filter(([, pattern]) => pattern.test(plain)).map(([side]) => side);
}

const OTHER_UNIT_NAMES: Partial<Record<TermUnit, string>> = {
  year: 'eoy|jahre?|anos?',
  quarter: '(?:three|3)[ -]months?',
  'half-year': 'half|halves|six[ -]months?|6[ -]months?',
  month: 'monate?|mes(?:es)?',
};

/** "Half-year" must be tried before "year" and "month". */
const UNITS = (['half-year', 'quarter', 'month', 'week', 'day', 'year'] as const).map(
  (unit): [TermUnit, RegExp] => {
    const [, , adverb] = PERIODS.find(([perYear]) => perYear === PER_YEAR[unit]) ?? [];
    // A single letter names a unit only when it stands alone.
    const names = UNIT_NAMES[unit].replace(/\b([a-z])(?=\|)/g, '^$1$');
    return [unit, words([names, OTHER_UNIT_NAMES[unit] ?? names, `(?:${adverb}) periods?`].join('|'))];
  },
);

/** The unit of time that words name, unless they say how often: "per month". */
export function unitIn(text: string): TermUnit | undefined {
  const plain = plainWords(text).replace(/(\b(per|each|every|par|a) |\/ ?)[a-z-]+/g, '');
  // "Period (2 months)" counts no unit that we have.
  if (/period/.test(plain) && /\b(?![136][ -]month|1 )\d+[ -](day|week|month|year)/.test(plain))
    return undefined;
  return UNITS.find(([, pattern]) => pattern.test(plain))?.[0];
}

const DERIVED = words(
  'present (?:value|worth)|future value|n?pv|fv|dcf|discounted|factor|df|pvif|cum(?:ulative|ul|ule)?|running|to date|balance|remaining|solde|actuali?(?:see?|le)',
);
const NUMBER = /(payment|pmt|paiement|versement|instal+ment) ?(#|no\b|num|n°)|^(no\.?|n°|#|number)$/;
const EXTRA = words(
  'extras?|lumps?|lumpsum|pre-?pay(?:ments?)?|prepaid|additional|anticipes?|supplementaires?',
);
const CHARGE = words('penalt(?:y|ies)|charges?|fees?');
const RATE = words('rates?|taux|apy|apr|yield|percent|^[ijr]$');
const MONEY = /amount|\bamt\b|cash|flows?\b|value|\bsum\b|\bn?cft?\b|\p{Sc}|montant|flux|betrag|importe/u;
const TIME = words('time|when|dates?|from|starts?|starting|term|duration|length|^t$|echeance');
const PERIOD = words('periods?|periodes?|^n$|^per$|^line$');

export function meaningOf(heading: string): Meaning | undefined {
  const plain = plainWords(heading);
  if (DERIVED.test(plain)) return 'derived';
  if (NUMBER.test(plain)) return 'payment-number';
  if (RATE.test(plain)) return 'rate';
  if (!MONEY.test(plain)) {
    const time = unitIn(heading) ?? (PERIOD.test(plain) ? 'period' : TIME.test(plain) ? 'time' : undefined);
    if (time) return time;
  }
  if (/^age\b/.test(plain)) return 'age';
  if (EXTRA.test(plain) && !CHARGE.test(plain)) return 'extra';
  if (/\b(net|nets|ncf)\b/.test(plain)) return 'net';
  if (/^(payments?|pmt|paiements?|versements?)$/.test(plain)) return 'payment';
  const [side, other] = sidesIn(heading);
  // "Inflow (outflow)" has both, told apart by their signs.
  if (side) return other ? 'amount' : side;
  return MONEY.test(plain) ? 'amount' : plain.includes('%') ? 'rate' : undefined;
}

const SCALES: [name: string, size: number, RegExp][] = [
  ['thousands', 1e3, /thousands|milliers|(^|[^\d,.])['’]?000['’]?s?(?![\d,])|\p{Sc} ?k\b|\bk ?\p{Sc}|\(k\)/u],
  ['lakhs', 1e5, /(\bin|\p{Sc}|\brs\.?|\() ?la(kh|c)s?\b/u],
  ['millions', 1e6, /\bmillions\b|(\bin|\p{Sc}|\() ?(million|mn|mm)\b|\p{Sc} ?m\b|\bm ?\p{Sc}/u],
  ['crores', 1e7, /(\bin|\p{Sc}|\brs\.?|\() ?crores?\b|(\bin|\p{Sc}|\brs\.?) ?cr\b/u],
  ['billions', 1e9, /\bbillions\b|(\bin|\p{Sc}|\() ?(billion|bn)\b/u],
];

/** What a heading or a title says that its amounts count: "($000)", "in millions". */
export function scaleIn(text: string): { name: string; size: number } | undefined {
  const [name, size] = SCALES.find(([, , pattern]) => pattern.test(plainWords(text))) ?? [];
  return name && size ? { name, size } : undefined;
}
