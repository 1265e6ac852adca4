import { SEMIANNUAL } from '../../../engine/growth/growth';
import type { KeysOf } from '../../../kit/keys/keys';
import { growthProblem, lumpTerm, NO_SIMPLE_PART } from '../../../kit/keys/problems';
import { hasSimplePart } from '../../../kit/subjects/growth/part-period';
import type definition from './definition';

const OTHERS = 'For another frequency, change P/Y, C/Y and N.';

const keys: KeysOf<typeof definition> = ({ principal, rate, years, part }) =>
  hasSimplePart(part, years, SEMIANNUAL)
    ? NO_SIMPLE_PART
    : [growthProblem(principal, lumpTerm(rate, SEMIANNUAL, years), 'The semiannual balance', OTHERS)];

export default keys;
