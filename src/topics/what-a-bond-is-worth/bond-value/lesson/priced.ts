import { type Decimal, toCents } from '../../../../engine/basics/decimal';
import { bondValue, wholeBond, type WholeBond } from '../../../../engine/bonds/bond-value';
import { presentSeries } from '../../../../engine/time-value/time-value';
import type { OutcomeOf } from '../../../../kit/example/definition';
import { perOutcome } from '../../../../kit/lesson/per-outcome';
import type example from '../definition';
import type { Values } from '../inputs';

interface Priced extends WholeBond {
  rate: Decimal;
  halfYield: Decimal;
  periods: number;
  price: Decimal;
  annuityFactor: Decimal;
}

/** The bond at its yield, whether that was given or found. */
export const priced = perOutcome((values: Values, { results }: OutcomeOf<typeof example>): Priced => {
  const bond = wholeBond(values.face, values.coupon, values.redemption, values.years);
  const rate = values.solve === 'yield' ? results.answer.value : values.yield;
  const { price, factors } = bondValue(bond, rate);
  return {
    ...bond,
    rate,
    halfYield: factors.periodRate,
    periods: +factors.periods,
    price: toCents(price),
    annuityFactor: presentSeries(factors),
  };
});
