import { SEMIANNUAL } from '../../../engine/growth/growth';
import type { KeysOf } from '../../../kit/keys/keys';
import { growthProblem, lumpTerm } from '../../../kit/keys/problems';
import type definition from './definition';

const keys: KeysOf<typeof definition> = ({ principal, rate, years }) => [
  growthProblem(principal, lumpTerm(rate, SEMIANNUAL, years), 'The compound balance'),
];

export default keys;
