import type { KeysOf } from '../../../kit/keys/keys';
import { growthProblem, lumpTerm } from '../../../kit/keys/problems';
import type definition from './definition';

const EXACT = 'A calculator rounds nothing along the way, so this is the exact method’s figure.';

const keys: KeysOf<typeof definition> = ({ principal, rate, years, frequency }) => [
  growthProblem(principal, lumpTerm(rate, frequency, years), 'The balance', EXACT),
];

export default keys;
