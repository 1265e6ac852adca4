import type { Random } from '../../../kit/questions';
import type { Values } from '../payout/inputs';

export type Terms = Pick<Values, 'rate' | 'years'>;

export const drawTerms = (random: Random): Terms => ({
  rate: random.rate(4, 11, 0.25),
  years: random.amount(4, 15, 1),
});
