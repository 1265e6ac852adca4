import { endsInStub } from '../../../engine/loans/loan-ledger';
import { mortgagePlan, PLAN_SCHEDULES } from '../../../engine/loans/mortgage-plan';
import { formatMoney } from '../../../numbers/format';
import { defineExample } from '../../../kit/example/definition';
import { count, money, percent } from '../../../kit/example/figure';
import { paymentCount } from '../../../kit/subjects/mortgage/steps';
import { ledgerNote, paymentTable } from '../../../kit/tables/payment-table';
import { planPlot } from './chart';
import { conventionTable, spreadOf, variantsOf } from './conventions';
import { inputs } from './inputs';
import { repaidPlan } from './repaid';
import { planSteps } from './steps';
import { planConvention, timeSaved, yearsAndMonths } from './wording';

export default defineExample({
  id: 'mortgage-plan',
  keepsDollars: true,
  inputs,
  compute({ after, ...terms }) {
    const plan = repaidPlan(terms);
    const { ledger, payments, totalInterest } = plan;
    const made = Math.min(after.toNumber(), payments);
    const lastPayment = ledger.row(payments).payment;
    const hasLumps = terms.lumps.length > 0;
    const unaided = hasLumps ? mortgagePlan({ ...terms, lumps: [] }) : undefined;
    const without = unaided?.ok ? unaided : undefined;
    const variants = variantsOf(terms, plan);

    return {
      results: {
        payments: count(payments),
        'total-interest': money(totalInterest),
        owed: money(ledger.balanceAfter(made)),
        'last-payment': money(lastPayment),
        'period-rate': percent(plan.periodRate),
        'interest-so-far': money(ledger.interestThrough(made)),
        'interest-saved': without && money(without.totalInterest.minus(totalInterest)),
        'payments-saved': without && count(without.payments - payments),
        'convention-spread': money(spreadOf(variants)),
      },
      words: {
        payments: payments === 1 ? 'payment' : 'payments',
        time: yearsAndMonths(plan.months),
        'time-saved': without ? timeSaved(plan, without) : '',
      },
      flags: {
        saves: !!without,
        'needs-lumps': hasLumps && !without,
        'late-lump': terms.lumps.some(({ number }) => number > payments),
        stub: endsInStub(ledger, terms.payment),
      },
      convention: planConvention(terms),
      summary: `The loan takes ${paymentCount(payments)}, with ${formatMoney(totalInterest)} of interest in all. After payment ${after} you owe ${formatMoney(ledger.balanceAfter(made))}.`,
      steps: () => planSteps(terms, plan, made, without),
      charts: () => ({ main: planPlot(terms, plan, made, without) }),
      tables: () => ({
        conventions: conventionTable(variants),
        schedule: paymentTable(
          ledger,
          PLAN_SCHEDULES[terms.schedule].perYear,
          ledgerNote(plan.periodRate, terms.cents === 'carried'),
        ),
      }),
    };
  },
});
