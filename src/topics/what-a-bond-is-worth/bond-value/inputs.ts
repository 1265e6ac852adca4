import { Decimal } from '../../../engine/basics/decimal';
import { formatAmount } from '../../../numbers/format';
import { moneyInput, percentInput, yearsInput } from '../../../kit/inputs/amounts';
import { choiceInput } from '../../../kit/inputs/choice';
import { couponInput } from '../../../kit/inputs/coupon';
import { priceInput } from '../../../kit/inputs/price';
import type { ValuesOf } from '../../../kit/example/definition';

/** The redemption of a bond that repays its face value. */
export const PAR = new Decimal(100);

/** It is the size of a quote, and a steep discount on this face value. */
const mayBePer100 = (price: Decimal, face: Decimal): boolean =>
  price.gte(1) && price.lte(200) && face.gte(200) && price.lt(face.times(0.6));

export const inputs = {
  solve: choiceInput({ label: 'Solve for', initial: 'price' }, [
    ['price', 'the price'],
    ['yield', 'the yield'],
  ]),
  face: moneyInput({ label: 'Face value', initial: '1000', symbol: 'P', step: 1000 }),
  coupon: couponInput({ initial: '5', slider: [0, 12, 0.25] }),
  yield: percentInput({
    label: 'Yield',
    initial: '6',
    symbol: 'r',
    slider: [0, 12, 0.25],
    usedWhen: ({ solve }) => solve !== 'yield',
  }),
  years: yearsInput({ label: 'Years', initial: '10', symbol: 't', step: 0.5, slider: [0.5, 30, 0.5] }),
  price: moneyInput({
    label: 'Price',
    initial: '925.61',
    step: 10,
    shareOf: 'face',
    doubt: (_, { price, face }) =>
      price instanceof Decimal && face instanceof Decimal && mayBePer100(price, face)
        ? `Read as ${formatAmount(price)} for the whole bond, not per 100 of face value.`
        : undefined,
    usedWhen: ({ solve }) => solve === 'yield',
  }),
  redemption: priceInput({ label: 'Redemption, per 100', initial: '100', shareOf: 'face' }),
};

export type Values = ValuesOf<typeof inputs>;
