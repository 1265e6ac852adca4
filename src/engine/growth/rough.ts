import type { Decimal } from '../basics/decimal';
import type { Frequency } from './growth';

// Growth in floats, for placing ink: a picture needs hundreds of points an edit. No figure that is printed comes from here.

/** What one dollar grows to in any time. With a frequency of 1, it takes a rate for one period and counts periods. */
export function roughGrowth(rate: Decimal | number, frequency: Frequency = 1): (time: number) => number {
  const yearly = +rate;
  return (time) =>
    frequency === 'continuous' ? Math.exp(yearly * time) : (1 + yearly / frequency) ** (frequency * time);
}
