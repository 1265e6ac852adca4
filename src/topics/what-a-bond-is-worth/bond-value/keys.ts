import { wholeBond } from '../../../engine/bonds/bond-value';
import { SEMIANNUAL } from '../../../engine/growth/growth';
import type { KeysOf } from '../../../kit/keys/keys';
import { keyProblem, lumpTerm } from '../../../kit/keys/problems';
import type definition from './definition';

const keys: KeysOf<typeof definition> = ({ solve, face, coupon, redemption, years, price, yield: rate }) => {
  const { couponPayment, repaid } = wholeBond(face, coupon, redemption, years);
  return [
    keyProblem(lumpTerm(rate, SEMIANNUAL, years), {
      title: `The ${solve}`,
      solve: solve === 'price' ? 'pv' : 'iy',
      pv: price.neg(),
      pmt: couponPayment,
      fv: repaid,
      note: 'PV is negative because you pay the price. You receive each coupon, PMT, and the repayment, FV.',
    }),
  ];
};

export default keys;
