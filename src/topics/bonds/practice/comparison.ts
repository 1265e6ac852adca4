import example from '../bond/definition';
import depositExample from '../../the-formula/formula/definition';
import { resultAt, compounded, dollars, percent, span, whichIsLarger } from '../../../kit/questions';
import { growthSide } from '../../../kit/questions/shapes/growth';

/** A bond whose coupons are reinvested, against a CD at the coupon rate. */
export default whichIsLarger((random) => {
  const [face, coupon, years] = [
    random.amount(2000, 40000, 2000),
    random.rate(3, 6, 0.25),
    random.amount(5, 20, 5),
  ];
  const reinvest = coupon.plus(random.pick([-0.02, -0.01, 0.01, 0.02]));
  return {
    text: `You can put ${dollars(face)} into a bond at its face value or into a CD. Each runs ${span(years)} at ${percent(coupon)}, paid semiannually. The CD keeps its interest. The bond’s coupons go into an account that pays ${compounded(reinvest)}. Which ends with more?`,
    hint: 'Both pay the same interest on the starting amount. At what rate does that interest go on to grow?',
    sides: [
      {
        name: 'The bond',
        ...resultAt(example, 'balance', { face, coupon, years, reinvest }),
        sum: `${face} + ${face.times(coupon).div(2)} * ((1 + ${reinvest}/2)^${years.times(2)} - 1) / ${reinvest.div(2)}`,
      },
      growthSide('The CD', depositExample, { principal: face, rate: coupon, years }),
    ],
    because: 'the interest that it pays goes on to grow at the higher rate',
    wrong: [
      {
        id: 'reinvestment-ignored',
        name: 'The reinvestment rate ignored',
        picks: 'same',
        because: 'they pay the same rate for the same time',
        reply:
          'That would hold if the coupons also earned the bond’s rate. Once paid, they earn the account’s.',
      },
      {
        id: 'bond-compounds-itself',
        name: 'A bond taken to compound by itself',
        picks: 0,
        because: 'its coupons compound by themselves, and the account adds more on top',
        reply: 'A bond pays its interest out. The account is the only place where it compounds.',
      },
      {
        id: 'coupons-never-compound',
        name: 'Coupons taken never to compound',
        picks: 1,
        because: 'only a CD can earn interest on interest',
        reply: 'Coupons that are reinvested earn interest too, at the rate of the account they go into.',
      },
    ],
  };
});
