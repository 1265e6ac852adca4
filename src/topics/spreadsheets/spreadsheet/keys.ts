import type { KeysOf } from '../../../kit/keys/keys';
import { keyProblem, lumpTerm } from '../../../kit/keys/problems';
import type definition from './definition';

const keys: KeysOf<typeof definition> = ({ principal, rate, years, frequency, deposit }) => [
  keyProblem(lumpTerm(rate, frequency, years), {
    title: 'The balance',
    solve: 'fv',
    pv: principal.neg(),
    pmt: deposit.neg(),
    note: 'The signs are a spreadsheet’s: what you pay in is negative.',
  }),
];

export default keys;
