import { toCents } from '../../../engine/basics/decimal';
import { perpetualShare, waitGrowth } from '../../../engine/time-value/payout';
import { defineExample } from '../../../kit/example/definition';
import { count, duration, figureText, money, percent } from '../../../kit/example/figure';
import { ANSWER_LABELS, inputs } from './inputs';
import { solve } from './solve';
import { stepsOf } from './steps';
import { balancePlot, ledgerTable, worthPlot } from './views';
import { convention, drifts, lastPaymentWords } from './wording';

export default defineExample({
  id: 'payout',
  inputs,
  compute(values) {
    const payout = solve(values);
    const { plan, factors, opening, ledger } = payout;
    const unknown = values.solve;
    const answer = { payment: money, principal: money, years: duration, rate: percent }[unknown](
      plan[unknown],
    );
    const paid = ledger.paidThrough(ledger.length);
    const share = perpetualShare(plan, factors.periodRate);
    const earns = share.gt(0);

    return {
      results: {
        answer,
        count: count(ledger.length),
        'last-payment': money(ledger.row(ledger.length).payment),
        'total-paid': money(paid),
        'total-interest': money(paid.minus(plan.principal)),
        'period-rate': percent(factors.periodRate),
        opening: money(toCents(opening)),
        'perpetual-payment': earns ? money(toCents(opening.times(share))) : undefined,
        'perpetual-principal': earns
          ? money(toCents(plan.payment.div(share).div(waitGrowth(plan))))
          : undefined,
      },
      words: {
        answer: ANSWER_LABELS[unknown],
        payments: ledger.length === 1 ? 'payment' : 'payments',
        last: lastPaymentWords(payout),
      },
      flags: { waits: !plan.wait.isZero(), earns, drifts: drifts(payout) },
      convention: convention(payout),
      summary: `${ANSWER_LABELS[unknown]}: ${figureText(answer)}.`,
      steps: () => stepsOf(payout, unknown),
      charts: () => ({ main: worthPlot(payout), balance: balancePlot(payout) }),
      tables: () => ({ schedule: ledgerTable(payout) }),
    };
  },
});
