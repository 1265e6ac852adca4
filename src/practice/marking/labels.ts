import type { FigureKind } from '../../kit/example/figure';

// The words with which a student names an answer: "APY 8.988%", "$250 every six months". The question has said what it
// wants, so they change nothing. A word that could, such as "minus", "half" or "under", is not among them.

const NAMES = `a an the my of in at is total final new remaining future present face full clean dirty net real nominal effective
  equivalent annual periodic composite fixed current accrued simple compound after-tax post-tax tax-equivalent growth
  percentage apy apr ear aer ytm fv pv pmt i/y n i r t p x amount balance interest rate yield return payments? deposits?
  coupons? price cost value worth penalty charge premium discount principal factor time term duration owed owing earned
  saved maturity to more units`;

const PERIOD = '(?:half[- ]year|year|yr|quarter|month|mo|week|day|period|payment)s?';

const HOW_OFTEN = [
  `(?:(?:a|per|each|every) |/ ?)(?:(?:two|three|six|[236]) )?${PERIOD}`,
  '(?:compounded )?(?:(?:semi-?|bi-?|half-)?(?:annual|year|quarter|month|week|dai|continuous)ly|twice a year)',
  'per \\p{Sc}?100',
];

const LABEL = [...HOW_OFTEN, ...NAMES.split(/\s+/)].join('|');

/** `text` without the labels before and after it. A count may also say what it counts. */
export function withoutLabels(text: string, kind: FigureKind): string {
  const label = `(?:${LABEL}${kind === 'count' ? `|${PERIOD}` : ''})`;
  const first = new RegExp(`^${label}(?:[ ,]+|(?=\\p{Sc}))`, 'iu');
  const last = new RegExp(`(?:[ ,]+|(?=/)|(%))\\(?${label}\\)?\\.?$`, 'iu');
  const shorter = text.replace(first, '').replace(last, '$1');
  return shorter === text ? text : withoutLabels(shorter, kind);
}
