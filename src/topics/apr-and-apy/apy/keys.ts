import type { KeysOf } from '../../../kit/keys/keys';
import { apyProblem } from '../../../kit/keys/problems';
import type definition from './definition';

const keys: KeysOf<typeof definition> = ({ rate, frequency }) =>
  frequency === 'continuous'
    ? 'The five keys cannot compound continuously. Use the calculator’s eˣ key, as the steps do.'
    : [apyProblem(rate, frequency)];

export default keys;
