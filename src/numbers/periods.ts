import type { Frequency } from '../engine/growth/growth';

/** How many of each unit make a year, largest unit first. */
export const PER_YEAR = { year: 1, 'half-year': 2, quarter: 4, month: 12, week: 52, day: 365 };

export type TermUnit = keyof typeof PER_YEAR;

/** Patterns for each unit's names, English and French. */
export const UNIT_NAMES: Record<TermUnit, string> = {
  year: 'y|yrs?|years?|ans?|ann[ée]es?',
  'half-year': 'half[ -]?y(?:ea)?rs?|semest(?:er|re)s?',
  quarter: 'q|qtrs?|quarters?|trimestres?',
  month: 'm|mos?|mn?ths?|mon(?:th)?s?|mois',
  week: 'w|wks?|weeks?|semaines?',
  day: 'd|days?|j|jours?',
};

/** How a French adjective or adverb ends: mensuel, mensuelle, mensuellement. */
const EL = 'el(?:le(?:ment)?)?';

/** What follows "per", and the adverb. "Semiannually" must come before "annually", and so on. */
export const PERIODS: [Frequency, noun: string, adverb: string][] = [
  [
    2,
    `${UNIT_NAMES['half-year']}|6 mo(?:nths|is)`,
    `semi[ -]?annual(?:ly)?|half[ -]?yearly|twice a year|(?:semestri|semi-?annu)${EL}`,
  ],
  [24, 'half-month', 'semi[ -]?monthly|twice a month'],
  [26, '2 weeks|fortnight', 'bi[ -]?weekly|fortnightly'],
  [4, `${UNIT_NAMES.quarter}|3 months`, `quarterly|trimestri${EL}`],
  [12, UNIT_NAMES.month, `monthly|mensu${EL}`],
  [52, UNIT_NAMES.week, 'weekly|hebdomadaire'],
  [365, UNIT_NAMES.day, 'daily|quotidien'],
  ['continuous', 'instant', 'continuous(?:ly)?'],
  [1, `${UNIT_NAMES.year}|a|annum`, `yearly|annual(?:ly)?|annu${EL}`],
];

export interface Period {
  perYear: Frequency;
  cause: 'per-period' | 'compounded' | 'period-unclear';
}

/** Finds words that say how often, such as "/month" or "compounded daily", and leaves a filler in their place. */
export function takePeriod(text: string): [rest: string, period?: Period] {
  const spaced = text.replace(/(\bp)?\/ ?(?=[a-z]|2 w|6 m)/, ' per ');
  // Most text has no such word, and need not wait for the patterns to compile.
  if (/[a-z]/.test(text))
    for (const [perYear, noun, adverb] of PERIODS) {
      const pattern = `(^|[^a-z])(?:paid |payable |((?:compound(?:ed|ing)|convertible|compos[eé]s?|capitalis[eé]s?) ))?(?:((?:per |an? |each |every |par |p\\.?)(?:${noun}))|${adverb})( compound(?:ed|ing)$)?(?![a-z])`;
      const [all, lead, before, per, after] = new RegExp(pattern).exec(spaced) ?? [];
      const cause = before || after ? 'compounded' : per ? 'per-period' : 'period-unclear';
      if (all) return [spaced.replace(all, () => `${lead} of`), { perYear, cause }];
    }
  return [text];
}
