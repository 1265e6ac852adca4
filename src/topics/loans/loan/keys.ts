import { SEMIANNUAL } from '../../../engine/growth/growth';
import type { KeysOf } from '../../../kit/keys/keys';
import { keyProblem, lumpTerm } from '../../../kit/keys/problems';
import type definition from './definition';

const keys: KeysOf<typeof definition> = ({ principal, rate, years }) => [
  keyProblem(lumpTerm(rate, SEMIANNUAL, years), {
    title: 'What you owe',
    solve: 'fv',
    pv: principal,
    note: 'PV is positive because you receive the loan, and FV is negative because you must pay it.',
  }),
];

export default keys;
