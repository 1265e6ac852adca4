import { Decimal } from '../../../engine/basics/decimal';
import { moneyInput, percentInput, yearsInput } from '../../../kit/inputs/amounts';
import { choiceInput } from '../../../kit/inputs/choice';
import { priceInput } from '../../../kit/inputs/price';
import type { ValuesOf } from '../../../kit/example/definition';

/** The redemption of a bond that repays its face value. */
export const PAR = new Decimal(100);

export const inputs = {
  solve: choiceInput({ label: 'Solve for', initial: 'price' }, [
    ['price', 'the price'],
    ['yield', 'the yield'],
  ]),
  face: moneyInput({ label: 'Face value', initial: '1000', symbol: 'P', step: 1000 }),
  coupon: percentInput({
    label: 'Coupon rate',
    initial: '5',
    min: '0',
    compounding: false,
    slider: [0, 12, 0.25],
  }),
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
    usedWhen: ({ solve }) => solve === 'yield',
  }),
  redemption: priceInput({ label: 'Redemption, per 100', initial: '100' }),
};

export type Values = ValuesOf<typeof inputs>;
