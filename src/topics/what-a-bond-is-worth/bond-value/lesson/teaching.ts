import { Decimal, toCents, ZERO } from '../../../../engine/basics/decimal';
import { money, percent } from '../../../../kit/example/figure';
import { working } from '../../../../kit/example/wording';
import type { Teaching } from '../../../../kit/lesson/teaching';
import type example from '../definition';
import { backToToday, couponGap, priced, pullToPar } from './diagrams';

export default {
  notes(question, outcome) {
    const { couponPayment, repaid, periods, price, rate, base, annuityFactor, carried } = priced(
      question,
      outcome,
    );
    return {
      figures: {
        price: money(price),
        rate: percent(rate),
        'half-yield': percent(base.minus(1)),
        'all-payments': money(toCents(couponPayment.times(periods).plus(repaid))),
        'first-carrying': money(toCents(carried(1))),
      },
      flags: { shrinks: rate.gt(0) },
      words: { factor: working(base), 'annuity-factor': working(annuityFactor, 6) },
    };
  },
  variations: {
    'at-par': ({ coupon, redemption }) =>
      redemption.eq(100) ? { solve: 'price', yield: coupon } : undefined,
    // A yield that was found has more digits than its field takes.
    strip: ({ solve }) => (solve === 'price' ? { coupon: ZERO } : undefined),
    called: (question, outcome) =>
      question.years.gte(2)
        ? {
            solve: 'yield',
            price: priced(question, outcome).price,
            years: question.years.round().div(2),
            redemption: new Decimal(102),
          }
        : undefined,
  },
  diagrams: { 'back-to-today': backToToday, 'coupon-gap': couponGap, 'pull-to-par': pullToPar },
  guesses: { price: (question, outcome) => ({ answer: money(priced(question, outcome).price), from: ZERO }) },
} satisfies Teaching<typeof example>;
