import type { Book, Notation } from '../../kit/example/book';
import { currencyCoded } from '../../numbers/currencies';
import { quoted } from '../../numbers/typed-text';

/** In a link, this asks for the site's own letters over the reader's. */
export const OWN_NOTATION = 'standard';

export const NOTATIONS: [value: Notation | typeof OWN_NOTATION, name: string, sample: string][] = [
  [OWN_NOTATION, 'This site’s', 'A = P(1 + r/n)ⁿᵗ'],
  ['business', 'Business math', 'FV = PV(1 + i)ⁿ, i = j/m'],
  ['school', 'School', 'A = P(1 + R/200)²ⁿ'],
];

/** What a link or the reader has chosen, which may be the site's own way. */
export interface Choice {
  currency?: string;
  notation?: Notation | typeof OWN_NOTATION;
}

function known(given: { currency?: unknown; notation?: unknown }): Choice {
  const currency = typeof given.currency === 'string' && currencyCoded(given.currency)?.code;
  const notation = NOTATIONS.find(([value]) => value === String(given.notation).trim().toLowerCase())?.[0];
  return { ...(currency && { currency }), ...(notation && { notation }) };
}

/** The stored form, version 1, is a `Choice` as JSON. Damaged text and unknown values count as no choice. */
export function storedChoice(text: string | null): Choice {
  try {
    return known(JSON.parse(text ?? '') ?? {});
  } catch {
    return {};
  }
}

/** What a link chooses, and a sentence for each value that is not known. */
export function linkedChoice(params: URLSearchParams): { choice: Choice; ignored: string[] } {
  const given = { currency: params.get('currency'), notation: params.get('notation') };
  const choice = known(given);
  const ignored = (['currency', 'notation'] as const).flatMap((name) => {
    const value = given[name];
    return value && !choice[name]
      ? `The link asks for the ${name} ${quoted(value)}, which this site does not have, so that is ignored.`
      : [];
  });
  return { choice, ignored };
}

/** Homework is written as the teacher's link says, whatever the student has chosen for themselves. */
export const isSetByLink = (): boolean => !!document.querySelector('[data-set-by-link]');

/** The link's choice wins over the reader's own. */
export function bookOf(stored: Choice, linked: Choice): Book {
  const { currency, notation } = { ...stored, ...linked };
  return { ...(currency && { currency }), ...(notation && notation !== OWN_NOTATION && { notation }) };
}
