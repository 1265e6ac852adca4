import type { Random } from '../../../kit/questions';
import { PAR, type Values } from '../bond-value/inputs';

export type Terms = Omit<Values, 'solve' | 'price'>;

export function drawTerms(random: Random): Terms {
  const coupon = random.rate(4, 8, 0.25);
  return {
    face: random.amount(1000, 20000, 1000),
    coupon,
    yield: coupon.plus(random.rate(0.5, 2, 0.25).times(random.pick([-1, 1]))),
    years: random.amount(4, 20, 1),
    redemption: PAR,
  };
}
