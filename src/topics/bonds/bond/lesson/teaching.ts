import { couponAccount } from '../../../../engine/bonds/coupon-account';
import { ZERO } from '../../../../engine/basics/decimal';
import { compoundBalance, SEMIANNUAL } from '../../../../engine/growth/growth';
import { money, percent } from '../../../../kit/example/figure';
import type { Teaching } from '../../../../kit/lesson/teaching';
import type example from '../definition';
import { cashGuess, jarOrAccount, payments, promised } from './diagrams';

export default {
  notes({ face, coupon, years, reinvest }, { results }) {
    const payment = results['coupon-payment'].value;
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
        'falls-short': isLong && saved.gt(results['cash-total'].value),
        'has-time': isLong && payment.gt(0),
      },
    };
  },
  variations: {
    drawer: (_, { results }) => (results['reinvestment-gain'].value.gt(0) ? { reinvest: ZERO } : undefined),
    'half-the-rate'({ years, reinvest }, { results }) {
      const [payment, gain] = [results['coupon-payment'].value, results['reinvestment-gain'].value];
      const half = reinvest.div(2);
      const less = couponAccount(payment, half, years).minus(payment.times(results.periods.value));
      return less.gt(0) && less.times(2).lt(gain) ? { reinvest: half } : undefined;
    },
    'three-times-as-long': ({ years }, { results }) =>
      results['reinvestment-gain'].value.gt(0) ? { years: years.times(3) } : undefined,
  },
  diagrams: { payments, 'jar-or-account': jarOrAccount, promised },
  guesses: { 'cash-total': cashGuess },
} satisfies Teaching<typeof example>;
