import { couponPayment } from '../../../engine/bonds/coupon-account';
import { SEMIANNUAL } from '../../../engine/growth/growth';
import type { KeysOf } from '../../../kit/keys/keys';
import { keyProblem, lumpTerm } from '../../../kit/keys/problems';
import type definition from './definition';

const keys: KeysOf<typeof definition> = ({ face, coupon, years, reinvest }) => [
  keyProblem(lumpTerm(reinvest, SEMIANNUAL, years), {
    title: 'The reinvested coupons',
    solve: 'fv',
    pmt: couponPayment(face, coupon).neg(),
    note: 'PMT is negative because you pay each coupon into the account. Add the face value to FV for the total.',
  }),
];

export default keys;
