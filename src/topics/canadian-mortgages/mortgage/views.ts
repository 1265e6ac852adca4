import type { Decimal } from '../../../engine/basics/decimal';
import { periodCount } from '../../../engine/growth/growth';
import type { Mortgage, MortgageTerms, Renewal, Schedule } from '../../../engine/loans/mortgage';
import { count, money } from '../../../kit/example/figure';
import { listTable } from '../../../kit/tables/list-table';
import type { Table } from '../../../kit/example/outcome';
import type { ExactChart } from '../../../kit/pictures/chart';
import { type Curve, type OverTime, timePlot } from '../../../kit/pictures/over-time';
import { capitalize } from '../../../kit/example/wording';
import { SCHEDULE_NAMES } from './inputs';

/** Three digits are enough for a length of time, and still tell one week from none. */
export function payoffYears(loan: Mortgage): Decimal {
  return loan.payoffYears.toSignificantDigits(3);
}

/** It spans the whole amortization, so that a loan paid off early is seen to reach zero early. */
export function debtPlot({ years }: MortgageTerms, loan: Mortgage, renewed?: Renewal): ExactChart {
  const { ledger, perYear, termPayments } = loan;
  // The last payment can fall just past the end of the amortization.
  const paymentsBy = (time: Decimal): number => {
    const periods = periodCount(time, perYear);
    return (time.eq(years) ? periods.ceil() : periods.floor()).toNumber();
  };
  const curves: Curve[] = [
    {
      name: 'Still owed',
      tone: 'principal',
      style: 'area',
      at: (time) => ledger.balanceAfter(paymentsBy(time)),
    },
    {
      name: 'Interest',
      tone: 'interest',
      at: (time) => ledger.interestThrough(paymentsBy(time)),
    },
  ];
  if (renewed) {
    const at: OverTime = (time) => {
      const made = paymentsBy(time);
      const later = renewed.ledger.interestThrough(Math.max(made - termPayments, 0));
      return ledger.interestThrough(Math.min(made, termPayments)).plus(later);
    };
    curves.push({ name: 'At new rate', tone: 'alternative', style: 'dashed', at });
  }
  return timePlot('The debt, and the interest paid so far', years, 2, curves);
}

export function scheduleComparison(loanOn: (schedule: Schedule) => Mortgage): Table {
  return listTable(
    'All six schedules, against paying monthly',
    ['Schedule', 'Payment', 'Years to pay off', 'Interest saved'],
    SCHEDULE_NAMES.map(([schedule, name]) => {
      const loan = loanOn(schedule);
      const saved = loanOn('monthly').totalInterest.minus(loan.totalInterest);
      return [capitalize(name), money(loan.payment), count(payoffYears(loan)), money(saved)];
    }),
  );
}
