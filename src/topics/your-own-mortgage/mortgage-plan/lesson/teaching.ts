import { Decimal, ONE, toCents, ZERO } from '../../../../engine/basics/decimal';
import { compoundBalance } from '../../../../engine/growth/growth';
import { PLAN_SCHEDULES } from '../../../../engine/loans/mortgage-plan';
import { money } from '../../../../kit/example/figure';
import { working } from '../../../../kit/example/wording';
import { formatAmount } from '../../../../numbers/format';
import type { Teaching } from '../../../../kit/lesson/teaching';
import { paymentCount } from '../../../../kit/subjects/mortgage/steps';
import type example from '../definition';
import { farEnd, whereItGoes } from './diagrams';
import { about, lumpEffect, rough, trial } from './lump';

export default {
  notes(terms, outcome) {
    const loan = trial(terms, outcome);
    const { principal, payment, periodRate, lump, interest, payments } = loan;
    const { removed, saved } = lumpEffect(loan, 1);
    return {
      figures: {
        'next-interest': money(interest),
        'next-balance': money(Decimal.max(principal.plus(interest).minus(payment), 0)),
        'gap-in-a-year': money(compoundBalance(lump, terms.rate, terms.frequency, ONE)),
      },
      words: {
        i: working(periodRate),
        lump: formatAmount(lump),
        saved: about(saved),
        removed: paymentCount(removed),
      },
      flags: {
        // The lump removes payments and saves interest, and the loan still has over a year to run.
        'lump-tells':
          saved.gte(10) && removed > 0 && payments - removed > PLAN_SCHEDULES[terms.schedule].perYear + 1,
        listed: terms.lumps.length > 0,
      },
    };
  },
  variations: {
    'lump-now': (terms, outcome) => ({ lumps: [{ number: 1, amount: trial(terms, outcome).lump }] }),
    'lump-halfway'(terms, outcome) {
      const { payments, lump } = trial(terms, outcome);
      return { lumps: [{ number: Math.ceil(payments / 2), amount: lump }] };
    },
    'a-tenth-more': ({ payment }, { results }) =>
      results.payments.value.gt(24) ? { payment: toCents(payment.times('1.1')) } : undefined,
  },
  diagrams: { 'where-it-goes': whereItGoes, 'far-end': farEnd },
  guesses: {
    saved: (terms, outcome) => ({
      answer: money(rough(lumpEffect(trial(terms, outcome), 1).saved)),
      from: ZERO,
    }),
  },
} satisfies Teaching<typeof example>;
