import { couponAccount } from '../../../../engine/bonds/coupon-account';
import { ZERO } from '../../../../engine/basics/decimal';
import { compoundBalance, SEMIANNUAL } from '../../../../engine/growth/growth';
import { money, percent } from '../../../../kit/example/figure';
import { resultOf } from '../../../../kit/example/definition';
import type { Teaching } from '../../../../kit/lesson/teaching';
import type example from '../definition';
import { cashGuess, jarOrAccount, payments, promised } from './diagrams';

export default {
  notes({ face, coupon, years, reinvest }, outcome) {
    const payment = resultOf(outcome, 'coupon-payment');
    const saved = compoundBalance(face, coupon, SEMIANNUAL, years);
    const isLong = years.gte(1);
    return {
      figures: {
        'savings-balance': money(saved),
        'half-coupon-rate': percent(coupon.div(SEMIANNUAL)),
        'first-grown': isLong
          ? money(compoundBalance(payment, reinvest, SEMIANNUAL, years.minus(0.5)))
          : undefined,
      },
      flags: {
        'falls-short': isLong && saved.gt(resultOf(outcome, 'cash-total')),
        'has-time': isLong && payment.gt(0),
      },
    };
  },
  variations: {
    drawer: (_, outcome) => (resultOf(outcome, 'reinvestment-gain').gt(0) ? { reinvest: ZERO } : undefined),
    'half-the-rate'({ years, reinvest }, outcome) {
      const [payment, gain] = [resultOf(outcome, 'coupon-payment'), resultOf(outcome, 'reinvestment-gain')];
      const half = reinvest.div(2);
      const less = couponAccount(payment, half, years).minus(payment.times(resultOf(outcome, 'periods')));
      return less.gt(0) && less.times(2).lt(gain) ? { reinvest: half } : undefined;
    },
    'three-times-as-long': ({ years }, outcome) =>
      resultOf(outcome, 'reinvestment-gain').gt(0) ? { years: years.times(3) } : undefined,
  },
  diagrams: { payments, 'jar-or-account': jarOrAccount, promised },
  guesses: { 'cash-total': cashGuess },
} satisfies Teaching<typeof example>;
