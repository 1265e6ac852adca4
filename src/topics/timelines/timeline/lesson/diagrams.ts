import { Decimal } from '../../../../engine/basics/decimal';
import { growthAt } from '../../../../engine/growth/per-period';
import type { Timeline } from '../inputs';
import { atTime, spanInWords } from '../times';
import { valuationOf } from '../valuation';
import { factorText } from '../working';
import { money } from '../../../../kit/example/figure';
import { capitalize, working } from '../../../../kit/example/wording';
import { formatAmount, formatMoney, formatNumber } from '../../../../numbers/format';
import type { Diagram, Stop } from '../../../../kit/pictures/picture';
import { firstSample, yearRate } from './samples';

const HALF_YEARS = [-4, -3, -2, -1, 0, 1, 2, 3, 4];

/** One amount, and its worth at each half-year near its own date. */
export function oneAmount(timeline: Timeline): Diagram {
  const { when, amount } = firstSample(timeline);
  const { path } = valuationOf(timeline);
  const dates = HALF_YEARS.map((halves) => when.plus(halves / 2)).filter((date) => date.gte(0));
  const size = formatAmount(amount);
  return {
    title: `${size} ${atTime(when)}, seen from other dates`,
    steps: { count: dates.length, start: dates.length - 2, name: 'date' },
    frame(step) {
      const date = dates[step] ?? when;
      const factor = path.carry(when, date);
      const worth = amount.times(factor);
      const isBack = date.lt(when);
      const sign = isBack ? '÷' : '×';
      const powers = path
        .legs(when, date)
        .map(
          ({ stage, periods }) => ` ${sign} ${working(stage.compounding.base)}^${working(periods.abs(), 6)}`,
        );
      const stops = dates.map((each): Stop => {
        const text = each.minus(when).isInteger() ? `year ${formatNumber(each, 2)}` : undefined;
        if (each.eq(date)) return { at: each, text, tone: 'answer', figure: money(worth) };
        return each.eq(when)
          ? { at: each, text: size, tone: 'principal' }
          : { at: each, text, tone: 'compare', look: 'faint' };
      });
      const hop = { from: when, to: date, tone: 'interest' as const, text: isBack ? 'divide' : 'multiply' };
      return {
        pictures: [{ kind: 'hops', lanes: [{ stops, hops: date.eq(when) ? [] : [hop] }] }],
        sum: `${size}${powers.length && powers.length < 3 ? powers.join('') : ` × ${factorText(factor)}`} = ${formatMoney(worth)}`,
        says: date.eq(when)
          ? 'On its own date, an amount is worth just what it says.'
          : `${capitalize(spanInWords(date.minus(when).abs()))} ${isBack ? 'earlier' : 'later'}, it is worth ${formatMoney(worth)}.`,
      };
    },
  };
}

const PAYMENTS = [1, 2, 3, 4];

/** Four yearly payments, carried one by one to the date of the last. */
export function gatheredSeries(timeline: Timeline): Diagram {
  const { amount } = firstSample(timeline);
  const rate = yearRate(timeline);
  const grown = (years: number): Decimal => amount.times(growthAt(rate, years));
  const base = working(rate.plus(1), 8);
  const last = PAYMENTS.length;
  const size = formatAmount(amount);
  return {
    title: 'Four yearly payments become one amount',
    steps: { count: last, start: last - 1, name: 'payment' },
    frame(step) {
      const years = last - step - 1;
      const carried = PAYMENTS.slice(0, step + 1);
      const total = Decimal.sum(...carried.map((year) => grown(last - year)));
      const stops = PAYMENTS.map((year): Stop => ({
        at: year,
        text: size,
        tone: year === last ? 'answer' : 'principal',
        look: year <= step + 1 || year === last ? undefined : 'faint',
        figure: year === last ? money(total) : undefined,
      }));
      const hops = carried.flatMap((year) =>
        year < last ? { from: year, to: last, tone: 'interest' as const } : [],
      );
      return {
        pictures: [{ kind: 'hops', lanes: [{ stops, hops }] }],
        sum:
          years > 0
            ? `${size} × ${base}^${years} = ${formatMoney(grown(years))}`
            : `${size} × (${base}^3 + ${base}^2 + ${base} + 1) = ${formatMoney(total)}`,
        says:
          years > 0
            ? `Payment ${step + 1} moves ${spanInWords(new Decimal(years))}. So far, ${formatMoney(total)} has arrived.`
            : `The last payment is there already. On its date, the four are worth ${formatMoney(total)}.`,
      };
    },
  };
}
