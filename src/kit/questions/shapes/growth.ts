import type { Decimal } from '../../../engine/basics/decimal';
import type { Definition, InputName } from '../../example/definition';
import type { Figure } from '../../example/figure';
import type { Results } from '../../example/outcome';
import type { Input } from '../../inputs/input';
import { resultAt } from '../ask';
import type { Growth } from '../../slips/growth-slips';
import type { Estimate } from './estimate';
import type { Side } from './which-is-larger';

// Ready-made parts for the commonest case, one sum left to grow.

/** The whole formula as one sum: "5000 * (1 + 0.05/2)^20". */
export function growthSum({ principal, rate, years, frequency: n = 2 }: Growth): string {
  return `${principal} * (1 + ${n === 1 ? rate : `${rate}/${n}`})^${years.times(n)}`;
}

type GrowthExample = Definition<
  Record<'principal' | 'rate' | 'years', Input<Decimal>>,
  Results & { balance: Figure }
>;

/** An example with no input for the frequency would ignore one, and the sum would not. */
type TermsFor<Example extends GrowthExample> =
  'frequency' extends InputName<Example> ? Growth : Growth & { frequency?: 2 };

/** The balance of an example whose inputs are named as the terms are. */
export function growthSide<Example extends GrowthExample>(
  name: string,
  example: Example,
  terms: TermsFor<Example>,
): Side {
  return { name, ...resultAt<GrowthExample>(example, 'balance', terms), sum: growthSum(terms) };
}

/** For a question with `balanceMarks`. Simple interest is offered first, because that is how most people guess. */
export const RULE_OF_72: Estimate = {
  how: 'Divide 72 by the yearly percent to get the years that one doubling takes, and count the doublings.',
  slips: [
    'simple-interest',
    'rate-not-halved',
    'interest-for-balance',
    'periods-not-doubled',
    'percent-twice',
  ],
};
