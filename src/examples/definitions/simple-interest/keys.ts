import { SEMIANNUAL } from '../../../engine/growth';
import type { KeysOf } from '../../keys/keys';
import { growthProblem, lumpTerm } from '../../keys/problems';
import type definition from './definition';

const keys: KeysOf<typeof definition> = ({ principal, rate, years }) => [
  growthProblem(principal, lumpTerm(rate, SEMIANNUAL, years), 'The compound balance'),
];

export default keys;
