import type { Decimal } from '../../engine/basics/decimal';
import { currency } from '../../numbers/currency';
import { formatAmount, formatNumber } from '../../numbers/format';
import type { Range } from '../../numbers/range';
import { readMoney } from '../../numbers/read-money';
import { readNumber } from '../../numbers/read-number';
import { refuse } from '../../numbers/typed-text';
import { working } from '../example/wording';
import type { Input, InputOptions } from './input';

const write = (value: Decimal): string => value.toFixed();

/** A number with no units, such as a count of periods. */
export function numberInput({
  min,
  max,
  whole,
  ...options
}: InputOptions & Range & { whole?: boolean }): Input<Decimal> {
  return {
    ...options,
    kind: 'number',
    keypad: true,
    read(text) {
      const reading = readNumber(text, { min, max });
      return whole && reading.ok && !reading.value.isInteger()
        ? refuse(`Enter a whole number from ${min} to ${max}.`)
        : reading;
    },
    show: write,
    write,
    inFormula: (value) => working(value, 6),
    nudge: (value, steps) => write(value.toDecimalPlaces(4).plus(steps).clamp(min, max)),
  };
}

const EITHER_WAY: Range = { min: '-1000000000000', max: '1000000000000' };

/** A calculator takes fractions of a cent: half of a 4.125% coupon on $1,000 is 20.625. */
const FINE_PLACES = 20;

/** Money as a financial calculator takes it: negative when it is paid out. */
export function signedMoneyInput({ step, ...options }: InputOptions & { step: number }): Input<Decimal> {
  const show = (value: Decimal): string => formatNumber(value, FINE_PLACES, value.isInteger() ? 0 : 2);
  return {
    ...options,
    kind: 'money',
    read(text) {
      const reading = readMoney(text, EITHER_WAY);
      const fine = reading.ok ? reading : readMoney(text, EITHER_WAY, FINE_PLACES);
      // "1.500" is fifteen hundred in much of the world, so the reader is told how it was taken.
      return fine.ok && !reading.ok
        ? { ...fine, note: `Read as ${show(fine.value)}, not rounded to the ${currency.cent}.` }
        : fine;
    },
    show,
    write,
    inFormula: (value) => formatAmount(value, FINE_PLACES),
    nudge: (value, steps) => show(value.plus(step * steps).clamp(EITHER_WAY.min, EITHER_WAY.max)),
  };
}
