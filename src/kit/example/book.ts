import { currency, DOLLAR, inCurrency } from '../../numbers/currency';
import type { Definition } from './definition';

export type Notation = 'business' | 'school';

/** How the reader's own book writes things, as a link carries it. What is absent is the site's own way. */
export interface Book {
  /** ISO 4217. */
  currency?: string;
  notation?: Notation;
}

/** The page's book, which is set once, before anything is drawn. */
export const book: Book = {};

/** Adds the book to a link that is to be copied or followed. */
export function withBook(link: URL): URL {
  for (const [name, value] of Object.entries(book)) link.searchParams.set(name, value);
  return link;
}

/** For a page that mixes examples: a product of one country is written in its own currency. */
export const inCurrencyOf = <Made>(
  { keepsDollars }: Pick<Definition, 'keepsDollars'>,
  make: () => Made,
): Made => inCurrency(keepsDollars ? DOLLAR : currency, make);
