import { Decimal, toCents } from '../../../engine/basics/decimal';
import {
  type Balanced,
  futureAfter,
  netPresentValue,
  presentValues,
} from '../../../engine/time-value/five-keys';
import { HIGHEST_RATE, LOWEST_RATE } from '../../../engine/basics/rate-search';
import { formatMoney } from '../../../numbers/format';
import { count, money } from '../../../kit/example/figure';
import type { Table } from '../../../kit/example/outcome';
import { along, type Bars, type ExactChart } from '../../../kit/pictures/chart';
import { roundedOnce, withPartRow } from '../../../kit/tables/notes';

type Bar = Bars['bars'][number];

/** Bars to the right are received, and bars to the left are paid. */
export function balanceBars(balanced: Balanced): Bars {
  const { present, payment, future } = presentValues(balanced, balanced.factors);
  const bar = (label: string, tone: Bar['tone'], worth: Decimal, whole: Decimal): Bar => ({
    label,
    tone,
    figure: money(toCents(worth)),
    detail: `${formatMoney(whole)} is worth ${formatMoney(worth)} at the start`,
  });
  return {
    kind: 'bars',
    title: 'Valued at the start, the amounts cancel',
    marker: balanced.payment.isZero() ? 2 : 1,
    bars: [
      bar('PV', 'principal', present, present),
      bar('Every PMT', 'alternative', payment, balanced.payment.times(balanced.factors.periods)),
      bar('FV', 'compare', future, balanced.future),
    ],
  };
}

const RATE_POINTS = 12;

/** The sum of the present values against the rate. An answer is where it crosses zero. */
export function ratePlot(balanced: Balanced): ExactChart {
  const { rate, otherRate = rate, years } = balanced;
  const [low, high] = [Decimal.min(rate, otherRate), Decimal.max(rate, otherRate)];
  // Over a long time a small change of rate goes a long way, and a wide margin would flatten the crossing.
  const margin = Decimal.max(high.minus(low).div(4), Decimal.min(0.02, new Decimal(0.5).div(years)));
  const [left, right] = [
    Decimal.max(low.minus(margin), LOWEST_RATE),
    Decimal.min(high.plus(margin), HIGHEST_RATE),
  ];
  const gap = right.minus(left).div(RATE_POINTS);
  const evenly = Array.from({ length: RATE_POINTS + 1 }, (_, index) =>
    gap.times(index).plus(left).toDecimalPlaces(6),
  );
  const apart = evenly.filter((x) => [low, high].every((root) => x.minus(root).abs().gt(gap.div(3))));
  const xs = [...apart, rate, ...(balanced.otherRate ? [otherRate] : [])].sort((a, b) => a.cmp(b));
  const sumAt = (x: Decimal): Decimal =>
    x === rate || x === otherRate ? new Decimal(0) : toCents(netPresentValue({ ...balanced, rate: x }));
  return {
    kind: 'lines',
    title: 'A rate fits where the present values add up to 0',
    axis: 'I/Y',
    xKind: 'percent',
    yKind: 'money',
    reach: [0],
    marker: xs.indexOf(rate),
    series: [{ name: 'Sum', tone: 'interest', points: along(xs)(sumAt) }],
  };
}

/** What FV would be if N stopped at each period. The interest is PV, the payments and FV added up. */
export function progressTable(balanced: Balanced): Table {
  const { periods } = balanced.factors;
  return {
    caption: 'FV after each period',
    columns: ['N', 'PMT so far', 'Interest so far', 'FV'],
    note: withPartRow(roundedOnce(), periods.toDecimalPlaces(12)),
    length: periods.toDecimalPlaces(12).ceil().toNumber(),
    perYear: balanced.perYear,
    whyEmpty: 'N is 0, so there are no periods to list.',
    row(_, to) {
      const done = Decimal.min(to, periods);
      const paid = toCents(balanced.payment.times(done));
      const future = futureAfter(balanced, done);
      return [count(done), ...[paid, paid.plus(toCents(balanced.present)).plus(future), future].map(money)];
    },
  };
}
