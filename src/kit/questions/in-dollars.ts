import { currency, DOLLAR, inCurrency } from '../../numbers/currency';
import type { Question, Words } from './question';

// A question is made in dollars first, whatever the page's currency. All that depends on its words is settled there:
// which draw is kept, which figures are its own, and how progress knows it. So none of that can follow the currency.

export const inDollars = <Made>(make: () => Made): Made => inCurrency(DOLLAR, make);

/** `original` was made in dollars, and `again` makes the same question. */
export function inPageCurrency(original: Question, again: () => Question): Question {
  if (original.precision.keepsDollars || currency.code === DOLLAR.code) return original;
  const { text, choices, givens } = original;
  return { ...again(), givens, original: { text, ...(choices && { choices }) } };
}

export const originalWords = (question: Words & Pick<Question, 'original'>): Words =>
  question.original ?? question;
