import type { Random } from '../../../kit/questions';
import type { Growth } from '../../../kit/slips/growth-slips';

export const drawTerms = (random: Random): Growth => ({
  principal: random.amount(1000, 25000, 500),
  rate: random.rate(2.5, 8, 0.25),
  years: random.amount(3, 20, 1),
});
