import { Decimal, toCents } from '../../../engine/basics/decimal';
import { paymentWorth, type Payout } from '../../../engine/time-value/payout';
import { formatCount, formatMoney } from '../../../numbers/format';
import { count, money } from '../../../kit/example/figure';
import { yearsPlot } from '../../../kit/pictures/over-time';
import { ledgerNote } from '../../../kit/tables/payment-table';
import type { Table } from '../../../kit/example/outcome';
import { along, type ExactChart, type Series } from '../../../kit/pictures/chart';

const MOST_COLUMNS = 30;

/** Payment numbers to draw: all of a few, or evenly spaced ones with the first and the last. */
function sampled(length: number): number[] {
  const stride = Math.ceil(length / MOST_COLUMNS);
  return Array.from({ length }, (_, index) => index + 1).filter(
    (number) => number === length || ((number - 1) % stride === 0 && length - number > stride / 2),
  );
}

type ByPayment = Omit<Series, 'points'> & { at(number: number): Decimal };

function paymentPlot({ plan }: Payout, title: string, numbers: number[], curves: ByPayment[]): ExactChart {
  const first = plan.timing === 'start' ? 1 : 0;
  const yearsAt = (number = first): Decimal => new Decimal(number - first).div(plan.perYear).plus(plan.wait);
  const over = along(numbers, yearsAt);
  const series = curves.map(({ at, ...look }) => ({ ...look, points: over(at) }));
  return {
    ...yearsPlot(title, series),
    pointName: (index) =>
      `Payment ${numbers[index]}, at ${formatCount(yearsAt(numbers[index]).toDecimalPlaces(2), 'year')}`,
  };
}

/** Each payment shrunk back to the start. Stacked up, the shrunken payments are the starting amount. */
export function worthPlot(payout: Payout): ExactChart {
  const { plan, ledger } = payout;
  const numbers = sampled(ledger.length);
  const paid = (number: number): Decimal => ledger.row(number).payment;
  const style = numbers.length === ledger.length ? 'columns' : 'area';
  const series: ByPayment[] = [
    { name: 'Payment', tone: 'compare', style, at: paid },
    {
      name: 'Worth today',
      tone: 'principal',
      style,
      at: (number) => toCents(paymentWorth(plan, number, paid(number))),
    },
  ];
  const title = 'The payments’ worth today adds up to the starting amount';
  // The taller is drawn first, or it would hide the other.
  return paymentPlot(payout, title, numbers, plan.rate.lt(0) ? series.reverse() : series);
}

export function balancePlot(payout: Payout): ExactChart {
  const { ledger } = payout;
  const numbers = sampled(ledger.length);
  return paymentPlot(payout, 'The balance after each payment', numbers, [
    { name: 'Balance', tone: 'principal', style: 'area', at: ledger.balanceAfter },
    { name: 'Interest', tone: 'interest', at: ledger.interestThrough },
  ]);
}

export function ledgerTable({ plan, factors, ledger }: Payout): Table {
  const from = plan.wait.isZero() ? '' : `, from ${formatMoney(ledger.balanceAfter(0))} after the wait`;
  return {
    caption: `Payment by payment${from}`,
    columns: ['Payment', 'Paid', 'Interest', 'Principal', 'Balance'],
    note:
      ledgerNote(factors.periodRate) +
      (plan.timing === 'start' ? ' The first is paid at once, so it has none.' : ''),
    length: ledger.length,
    perYear: plan.perYear,
    row(first, last) {
      const { payment, interest, principal, balance } = ledger.row(first + 1, last);
      return [count(last), ...[payment, interest, principal, balance].map(money)];
    },
  };
}
