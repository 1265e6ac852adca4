import type { KeysOf } from '../../../kit/keys/keys';
import { growthProblem, lumpTerm, NO_SIMPLE_PART } from '../../../kit/keys/problems';
import { hasSimplePart } from '../../../kit/subjects/growth/part-period';
import type definition from './definition';

const keys: KeysOf<typeof definition> = (values) => {
  const { principal, years, part } = values;
  const problems = (['a', 'b'] as const).map((offer) =>
    growthProblem(
      principal,
      lumpTerm(values[`rate-${offer}`], values[`frequency-${offer}`], years),
      `Offer ${offer.toUpperCase()}`,
    ),
  );
  return problems.some(({ cy }) => hasSimplePart(part, years, cy)) ? NO_SIMPLE_PART : problems;
};

export default keys;
