/** A way of writing money. Nothing is ever converted, and every currency has two decimal places. */
export interface Currency {
  /** ISO 4217. */
  code: string;
  /** What stands before and after an amount. */
  sign: [before: string, after: string];
  /** What parts the thousands. The point is always a point, as it is in every rate and factor beside it. */
  separator: string;
  /** Groups by lakh and crore: 1,49,932. */
  hasLakhs?: boolean;
  /** Each of these can follow "a". */
  unit: string;
  units: string;
  cent: string;
  cents: string;
  /** A pattern for the signs and names by which it is typed, in lowercase. */
  marks: string;
}

/** What the site is built in, and what a product of the US or Canada keeps. */
export const DOLLAR: Currency = {
  code: 'USD',
  sign: ['$', ''],
  separator: ',',
  unit: 'dollar',
  units: 'dollars',
  cent: 'cent',
  cents: 'cents',
  marks: 'usd?|[$]|dollars?|bucks?',
};

/** Whether all that was typed around an amount, such as "$cad", belongs to this currency. */
export const isMarkOf = ({ marks }: Currency, mark: string): boolean =>
  new RegExp(`^(${marks})*$`).test(mark);

/**
 * The currency that money is being written in. A page sets it once, before it draws anything. Read it where a sentence
 * is made, as in `to the ${currency.cent}`, and never in a module's constant, which would keep the dollar's words.
 */
export let currency = DOLLAR;

export function setCurrency(chosen: Currency): void {
  currency = chosen;
}

/** Writes in another currency for the length of `make`, which must not put off any of its writing. */
export function inCurrency<Made>(other: Currency, make: () => Made): Made {
  const before = currency;
  currency = other;
  try {
    return make();
  } finally {
    currency = before;
  }
}
