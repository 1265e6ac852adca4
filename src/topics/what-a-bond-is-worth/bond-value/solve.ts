import {
  type BondValue,
  bondValue,
  type WholeBond,
  wholeBond,
  yieldOfPrice,
} from '../../../engine/bonds/bond-value';
import { type Decimal, toCents } from '../../../engine/basics/decimal';
import { HIGHEST_RATE, LOWEST_RATE } from '../../../engine/basics/rate-search';
import { amountText } from '../../../kit/example/wording';
import { formatMoney } from '../../../numbers/format';
import { NoAnswer } from '../../../kit/example/definition';
import { wholeHalfYears } from '../../../kit/inputs/whole-half-years';
import type { Values } from './inputs';

export interface Solution {
  bond: WholeBond;
  rate: Decimal;
  value: BondValue;
  /** To the cent. */
  price: Decimal;
}

function findYield(bond: WholeBond, price: Decimal): Decimal {
  if (price.isZero())
    throw new NoAnswer<Values>(
      'price',
      `No yield is high enough to make a bond free. Enter a price above ${amountText(0)}.`,
    );
  const found = yieldOfPrice(bond, price);
  if (found.ok) return found.rate;
  const priceAt = (rate: Decimal): string => formatMoney(bondValue(bond, rate).price);
  const reasons = {
    'rate-too-high': `A price this low needs a yield above 100%, which gives ${priceAt(HIGHEST_RATE)}. Enter what the whole bond costs, not its price per 100.`,
    'rate-too-low': `A price this high needs a yield below −50%, which gives ${priceAt(LOWEST_RATE)}.`,
    'not-converged': 'The search could not settle on a yield. Try a slightly different price.',
  };
  throw new NoAnswer<Values>('price', reasons[found.reason]);
}

/** Throws NoAnswer, with the reason in the reader's terms. */
export function solve(values: Values): Solution {
  const { face, coupon, redemption, years } = values;
  if (wholeHalfYears(years).isZero())
    throw new NoAnswer<Values>('years', 'The bond needs at least half a year to run.');
  if (face.isZero())
    throw new NoAnswer<Values>(
      'face',
      `A bond with no face value pays nothing. Enter an amount above ${amountText(0)}.`,
    );
  const bond = wholeBond(face, coupon, redemption, years);
  const rate = values.solve === 'yield' ? findYield(bond, values.price) : values.yield;
  const value = bondValue(bond, rate);
  return { bond, rate, value, price: toCents(value.price) };
}
