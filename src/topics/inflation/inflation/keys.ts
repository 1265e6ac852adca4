import { growthFactor, SEMIANNUAL } from '../../../engine/growth/growth';
import type { KeysOf } from '../../../kit/keys/keys';
import { growthProblem, keyProblem, lumpTerm } from '../../../kit/keys/problems';
import type definition from './definition';
import { currency } from '../../../numbers/currency';

const keys: KeysOf<typeof definition> = ({ principal, rate, inflation, years }) => [
  growthProblem(principal, lumpTerm(rate, SEMIANNUAL, years)),
  keyProblem(lumpTerm(inflation, 1, years), {
    title: `That, in today’s ${currency.units}`,
    solve: 'pv',
    fv: principal.times(growthFactor(rate, SEMIANNUAL, years)),
    note: 'I/Y is now inflation, and FV is the balance with all its digits. Ignore the minus of PV.',
  }),
];

export default keys;
