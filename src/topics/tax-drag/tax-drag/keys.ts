import { SEMIANNUAL } from '../../../engine/growth/growth';
import { afterTax } from '../../../engine/growth/tax';
import type { KeysOf } from '../../../kit/keys/keys';
import { growthProblem, lumpTerm } from '../../../kit/keys/problems';
import type definition from './definition';

const keys: KeysOf<typeof definition> = ({ principal, rate, tax, years }) => [
  growthProblem(
    principal,
    lumpTerm(afterTax(rate, tax), SEMIANNUAL, years),
    'The balance by the shortcut',
    'I/Y is the post-tax rate.',
  ),
];

export default keys;
