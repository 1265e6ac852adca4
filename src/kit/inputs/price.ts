import type { Decimal } from '../../engine/basics/decimal';
import type { Range } from '../../numbers/range';
import { readPrice } from '../../numbers/read-price';
import { working } from '../example/wording';
import type { Input, InputOptions } from './input';

const PRICES: Range = { min: '0.01', max: '10000' };

const write = (value: Decimal): string => value.toFixed();

/** Per 100 of face value. It can be typed in 32nds, but is linked as a decimal: a link reads + as a space. */
export function priceInput(options: InputOptions): Input<Decimal> {
  return {
    ...options,
    kind: 'price',
    read: (text) => readPrice(text, PRICES),
    show: write,
    write,
    inFormula: working,
    nudge: (value, steps) => write(value.plus(steps / 4).clamp(PRICES.min, PRICES.max)),
  };
}
