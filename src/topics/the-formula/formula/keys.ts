import type { KeysOf } from '../../../kit/keys/keys';
import { growthProblem, lumpTerm, NO_SIMPLE_PART } from '../../../kit/keys/problems';
import { hasSimplePart } from '../../../kit/subjects/growth/part-period';
import type definition from './definition';

const keys: KeysOf<typeof definition> = ({ principal, rate, years, frequency, part }) =>
  hasSimplePart(part, years, frequency)
    ? NO_SIMPLE_PART
    : [growthProblem(principal, lumpTerm(rate, frequency, years))];

export default keys;
