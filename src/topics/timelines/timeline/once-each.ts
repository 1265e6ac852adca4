import { type Currency, currency } from '../../../numbers/currency';

/** Remembers what was made from each object, for as long as that object lives and the currency is the same. */
export function onceEach<From extends object, Made>(make: (from: From) => Made): (from: From) => Made {
  const made = new WeakMap<From, [Currency, Made]>();
  return (from) => {
    let known = made.get(from);
    if (known?.[0] !== currency) made.set(from, (known = [currency, make(from)]));
    return known[1];
  };
}
