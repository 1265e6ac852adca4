import { endsInStub } from '../../../engine/loans/loan-ledger';
import { bySchedule, mortgage, renewal } from '../../../engine/loans/mortgage';
import { formatMoney } from '../../../numbers/format';
import { defineExample } from '../../../kit/example/definition';
import { count, duration, money, percent } from '../../../kit/example/figure';
import { listTable } from '../../../kit/tables/list-table';
import { ledgerNote, paymentTable } from '../../../kit/tables/payment-table';
import { inputs } from './inputs';
import { mortgageSteps } from './steps';
import { asPlan } from './to-plan';
import { debtPlot, payoffYears, scheduleComparison } from './views';
import { moreOrLess, mortgageConvention } from './wording';

export default defineExample({
  id: 'mortgage',
  keepsDollars: true,
  inputs,
  compute({ 'renewal-rate': renewalRate, ...terms }) {
    const loanOn = bySchedule(terms);
    const loan = loanOn(terms.schedule);
    const compounded = (frequency: number): typeof loan =>
      frequency === terms.frequency ? loan : mortgage({ ...terms, frequency });
    const [semiannually, monthly] = [compounded(2), compounded(12)];
    const compoundingCost = monthly.totalInterest.minus(semiannually.totalInterest);
    const renewed = renewal(terms, loan, renewalRate);
    const paymentChange = renewed?.payment.minus(loan.payment);
    const onward = asPlan(terms, loan);

    return {
      results: {
        'period-rate': percent(loan.periodRate),
        payment: money(loan.payment),
        payments: count(loan.payments),
        'last-payment': money(loan.lastPayment),
        'payoff-years': duration(payoffYears(loan)),
        'total-interest': money(loan.totalInterest),
        'interest-saved': money(loanOn('monthly').totalInterest.minus(loan.totalInterest)),
        'first-interest': money(loan.ledger.interestThrough(1)),
        'term-paid': money(loan.ledger.paidThrough(loan.termPayments)),
        'term-interest': money(loan.termInterest),
        'term-balance': money(loan.termBalance),
        'renewal-payment': renewed && money(renewed.payment),
        'renewal-total-interest': renewed && money(loan.termInterest.plus(renewed.totalInterest)),
        'compounding-cost': money(compoundingCost),
      },
      words: {
        payments: loan.payments === 1 ? 'payment' : 'payments',
        change: paymentChange ? moreOrLess(paymentChange, 'before') : '',
        compounding: moreOrLess(compoundingCost, 'it is with semiannual compounding'),
      },
      flags: {
        extra: terms.extra.gt(0),
        balloon: loan.endsInBalloon,
        stub: endsInStub(loan.ledger, loan.payment.plus(terms.extra)),
        'carries-over': !!onward,
        renews: !!renewed,
        ahead: terms.extra.gt(0) || terms.schedule.startsWith('accelerated'),
      },
      convention: mortgageConvention(terms, loan),
      summary: `The payment is ${formatMoney(loan.payment)}, with ${formatMoney(loan.totalInterest)} of interest in all. After the term you owe ${formatMoney(loan.termBalance)}${renewed ? `, and the payment becomes ${formatMoney(renewed.payment)}` : ''}.`,
      onward,
      steps: () => mortgageSteps(terms, loan, renewed),
      charts: () => ({ main: debtPlot(terms, loan, renewed) }),
      tables: () => ({
        schedules: scheduleComparison(loanOn),
        compounding: listTable(
          'The same rate, compounded two ways',
          ['Compounded', 'Payment', 'Total interest'],
          [
            ['Semiannually', money(semiannually.payment), money(semiannually.totalInterest)],
            ['Monthly', money(monthly.payment), money(monthly.totalInterest)],
          ],
        ),
        schedule: paymentTable(loan.ledger, loan.perYear, ledgerNote(loan.periodRate)),
      }),
    };
  },
});
