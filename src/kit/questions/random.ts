import { Decimal } from '../../engine/basics/decimal';

// Published links depend on every bit of this file's output. It uses 32-bit integer arithmetic alone, which
// JavaScript defines exactly, so every machine draws the same numbers.

export interface Random {
  /** From `least` to `most`, both included. */
  whole(least: number, most: number): number;
  pick<Item>(items: readonly [Item, ...Item[]]): Item;
  /** `least`, or a whole number of steps above it, up to `most`. */
  amount(least: number, most: number, step: number): Decimal;
  /** The same for a rate given in percent. The value is a fraction. */
  rate(least: number, most: number, step: number): Decimal;
  /** A stream that gives the draws that this one is about to. */
  copy(): Random;
}

/** FNV-1a. */
export function hash(text: string): number {
  let state = 0x811c9dc5;
  for (const character of text) state = Math.imul(state ^ character.charCodeAt(0), 0x01000193);
  return state;
}

/** A stream of draws that depends on its label and nothing else. */
export function randomFor(label: string): Random {
  return streamFrom(hash(label));
}

function streamFrom(state: number): Random {
  // A counter, scrambled by the finalizer of MurmurHash3.
  const next = (): number => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return (bits ^ (bits >>> 16)) >>> 0;
  };
  const whole: Random['whole'] = (least, most) => least + (next() % (most - least + 1));
  const amount: Random['amount'] = (least, most, step) => {
    const steps = new Decimal(most).minus(least).divToInt(step).toNumber();
    return new Decimal(step).times(whole(0, steps)).plus(least);
  };

  return {
    whole,
    pick: (items) => items[whole(0, items.length - 1)] ?? items[0],
    amount,
    rate: (least, most, step) => amount(least, most, step).div(100),
    copy: () => streamFrom(state),
  };
}
