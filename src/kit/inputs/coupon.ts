import type { Decimal } from '../../engine/basics/decimal';
import { type AmountOptions, percentInput } from './amounts';
import type { Input } from './input';
import { currency } from '../../numbers/currency';

/** From here up, a bare number is likelier the dollars of one coupon. */
const MAYBE_DOLLARS = 20;

/** A yearly share of the input `face`. */
export function couponInput(options: Omit<AmountOptions, 'label'>): Input<Decimal> {
  return percentInput({
    label: 'Coupon rate',
    min: '0',
    compounding: false,
    shareOf: 'face',
    doubt: (text) =>
      Number(text) >= MAYBE_DOLLARS
        ? `Read as ${Number(text)}% of the face value a year, not as ${currency.units}.`
        : undefined,
    ...options,
  });
}
