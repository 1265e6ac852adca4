import { Decimal, toCents, ZERO } from '../../../../engine/basics/decimal';
import { carryingValue } from '../../../../engine/bonds/bond-value';
import { money, percent } from '../../../../kit/example/figure';
import { working } from '../../../../kit/example/wording';
import type { Teaching } from '../../../../kit/lesson/teaching';
import type example from '../definition';
import { PAR } from '../inputs';
import { backToToday, couponGap, pullToPar } from './diagrams';
import { priced } from './priced';

export default {
  notes(values, outcome) {
    const bond = priced(values, outcome);
    const { couponPayment, repaid, periods, price, rate, halfYield, annuityFactor } = bond;
    return {
      figures: {
        price: money(price),
        rate: percent(rate),
        'half-yield': percent(halfYield),
        'all-payments': money(toCents(couponPayment.times(periods).plus(repaid))),
        'first-carrying': money(toCents(carryingValue(bond, rate, 1))),
      },
      flags: { shrinks: rate.gt(0) },
      words: { factor: working(halfYield.plus(1)), 'annuity-factor': working(annuityFactor, 6) },
    };
  },
  variations: {
    'at-par': ({ coupon, redemption }) =>
      redemption.eq(PAR) ? { solve: 'price', yield: coupon } : undefined,
    // A yield that was found has more digits than its field takes.
    strip: ({ solve }) => (solve === 'price' ? { coupon: ZERO } : undefined),
    called: (values, outcome) =>
      values.years.gte(2)
        ? {
            solve: 'yield',
            price: priced(values, outcome).price,
            years: values.years.round().div(2),
            redemption: new Decimal(102),
          }
        : undefined,
  },
  diagrams: { 'back-to-today': backToToday, 'coupon-gap': couponGap, 'pull-to-par': pullToPar },
  guesses: { price: (values, outcome) => ({ answer: money(priced(values, outcome).price), from: ZERO }) },
} satisfies Teaching<typeof example>;
