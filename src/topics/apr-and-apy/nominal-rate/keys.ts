import type { KeysOf } from '../../../kit/keys/keys';
import { nominalProblem } from '../../../kit/keys/problems';
import type definition from './definition';

const keys: KeysOf<typeof definition> = ({ apy, frequency }) =>
  frequency === 'continuous'
    ? 'The five keys cannot compound continuously. Use the calculator’s ln key, as the steps do.'
    : [nominalProblem(apy, frequency, 'The nominal rate')];

export default keys;
