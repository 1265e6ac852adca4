import type { KeysOf } from '../../keys/keys';
import { growthProblem, lumpTerm, NO_SIMPLE_PART } from '../../keys/problems';
import { hasSimplePart } from '../../shared/growth/part-period';
import type definition from './definition';

const keys: KeysOf<typeof definition> = ({ principal, rate, years, frequency, part }) =>
  hasSimplePart(part, years, frequency)
    ? NO_SIMPLE_PART
    : [growthProblem(principal, lumpTerm(rate, frequency, years))];

export default keys;
