import { annualYield } from '../../../engine/growth/growth';
import type { KeysOf } from '../../../kit/keys/keys';
import { apyProblem, NO_CONTINUOUS_RATE, nominalProblem } from '../../../kit/keys/problems';
import type definition from './definition';

const keys: KeysOf<typeof definition> = ({ rate, frequency, to }) =>
  to === 'continuous'
    ? NO_CONTINUOUS_RATE
    : [apyProblem(rate, frequency), nominalProblem(annualYield(rate, frequency), to, 'The equivalent rate')];

export default keys;
