import { couponDate, settleBond, type SettledBond } from '../../../../engine/bonds/bond';
import { type BondPrice, bondPrice, quotedPrice } from '../../../../engine/bonds/bond-price';
import { type CalendarDate, daysInMonth } from '../../../../engine/dates/calendar';
import { addMonths, daysBetween } from '../../../../engine/dates/dates';
import { Decimal } from '../../../../engine/basics/decimal';
import { roughPrice } from '../../../../engine/bonds/rough-price';
import { roughGrowth } from '../../../../engine/growth/rough';
import { figureText, price as per100 } from '../../../../kit/example/figure';
import { settle } from '../../shared/terms';
import { working } from '../../../../kit/example/wording';
import { formatCount, formatNumber } from '../../../../numbers/format';
import { formatDate, formatMonth } from '../../../../numbers/format-date';
import type { Diagram, Piece, Stop } from '../../../../kit/pictures/picture';
import type { Point } from '../../../../kit/pictures/chart';
import type { OutcomeOf, ValuesOf } from '../../../../kit/example/definition';
import { upTo } from '../../../../kit/pictures/axis-marks';
import { perOutcome } from '../../../../kit/lesson/per-outcome';
import type example from '../definition';

type Values = ValuesOf<typeof example>;

export const settled = perOutcome((values: Values): { bond: SettledBond; price: BondPrice } => {
  const bond = settle(values);
  return { bond, price: bondPrice(bond, values.yield) };
});

const quote = (value: Decimal): string => figureText(per100(value));
const counted = (count: number, unit: string): string => formatCount(new Decimal(count), unit);

/** Not to scale: a few days would be lost beside the years. */
export function twoMoves(values: Values, outcome: OutcomeOf<typeof example>): Diagram {
  const { bond, price } = settled(values, outcome);
  const { couponsLeft, periodDays, daysGone, nextCoupon, settlement, maturity } = bond;
  const [later, daysLeft] = [couponsLeft - 1, periodDays - daysGone];
  const full = outcome.results.full.value;
  const stops: Stop[] = [
    { at: 0, figure: per100(full), text: 'settlement' },
    {
      at: 1,
      figure: per100(price.nextCouponValue),
      text: later ? 'next coupon' : 'maturity',
      tone: 'interest',
    },
  ];
  const wait = bond.usesSimpleInterest
    ? `(1 + ${daysLeft}/${periodDays} × ${working(price.halfYield)})`
    : `${working(price.halfYield.plus(1))}^(${daysLeft}/${periodDays})`;
  return {
    title: 'Back to settlement, in two moves',
    frame: () => ({
      pictures: [
        {
          kind: 'hops',
          lanes: [
            {
              stops: later ? [...stops, { at: 2.2, text: 'maturity', tone: 'principal' }] : stops,
              hops: [
                ...(later
                  ? [{ from: 2.2, to: 1, tone: 'principal' as const, text: counted(later, 'half-year') }]
                  : []),
                { from: 1, to: 0, tone: 'interest', text: counted(daysLeft, 'day') },
              ],
            },
          ],
        },
      ],
      sum: `${working(price.nextCouponValue, 6)} ÷ ${wait} ≈ ${quote(full)}`,
      says: `The payments up to ${formatDate(maturity)} are worth ${quote(price.nextCouponValue)} on ${formatDate(nextCoupon)}, and ${quote(full)} on ${formatDate(settlement)}.`,
    }),
  };
}

const TEETH = 3;
const SEGMENTS = 4;

function monthsLater(date: CalendarDate, months: number): CalendarDate {
  const month = addMonths(date, months);
  return { ...month, day: Math.min(date.day, daysInMonth(month)) };
}

/** The first few half-years at a steady yield. Each frame buys the bond a month later, for up to a year. */
export function sawtooth(values: Values, outcome: OutcomeOf<typeof example>): Diagram {
  const { bond, price } = settled(values, outcome);
  const { couponsLeft, maturity } = bond;
  const teeth = Math.min(TEETH, couponsLeft);
  const [coupon, i] = [+bond.couponPayment, +price.halfYield];
  const [full, clean]: [Point[], Point[]] = [[], []];
  const [growth, priceWith] = [roughGrowth(i), roughPrice(bond.couponPayment, price.halfYield)];
  for (const tooth of upTo(teeth)) {
    const due = coupon + priceWith(couponsLeft - tooth - 1);
    const isSimple = bond.usesSimpleInterest || couponsLeft - tooth === 1;
    for (const part of upTo(SEGMENTS + 1)) {
      const gone = part / SEGMENTS;
      const worth = due / (isSimple ? 1 + (1 - gone) * i : growth(1 - gone));
      full.push([tooth + gone, worth]);
      clean.push([tooth + gone, worth - coupon * gone]);
    }
  }
  const dates = upTo(13)
    .map((months) => monthsLater(bond.settlement, months))
    .filter((date) => daysBetween(date, maturity) > 0);

  return {
    title: 'The price between coupons, at a steady yield',
    steps: { count: dates.length, start: 0, name: 'month' },
    frame(step) {
      const moved = settleBond({ ...values, settlement: dates[step] ?? bond.settlement });
      const then = moved.ok ? moved : bond;
      const parts = quotedPrice(step ? bondPrice(then, values.yield) : price);
      const at = couponsLeft - then.couponsLeft + +then.shareGone;
      return {
        pictures: [
          {
            kind: 'lines',
            series: [
              { name: 'Full price', tone: 'interest', points: full },
              { name: 'Clean price', tone: 'principal', points: clean },
              {
                tone: 'answer',
                points: [
                  [at, parts.clean],
                  [at, parts.full],
                ],
              },
            ],
            dots: [
              { tone: 'principal', at: [at, parts.clean] },
              { tone: 'interest', at: [at, parts.full] },
            ],
            // Keeps a flat price from magnifying its rounding.
            reach: [+parts.clean - 0.01, +parts.full + 0.01],
            marks: upTo(teeth + 1).map((at) => ({
              at,
              text: formatMonth(couponDate(maturity, couponsLeft - at)),
            })),
          },
        ],
        key: [
          { tone: 'principal', name: 'Clean', figure: per100(parts.clean) },
          { tone: 'answer', name: 'Accrued', figure: per100(parts.accrued) },
          { tone: 'interest', name: 'Full', figure: per100(parts.full) },
        ],
        says: `On ${formatDate(then.settlement)}, with ${then.daysGone} of ${then.periodDays} days gone, accrued interest of ${quote(parts.accrued)} makes the full price ${quote(parts.full)}.`,
      };
    },
  };
}

export function averageWait(values: Values, outcome: OutcomeOf<typeof example>): Diagram {
  const { bond, price } = settled(values, outcome);
  const wait = outcome.results['macaulay-duration'].value;
  const [coupon, growth] = [+bond.couponPayment, roughGrowth(price.halfYield)];
  const last = bond.couponsLeft - 1;
  const columns = upTo(last + 1).map((index): Piece[] => [
    { tone: 'interest', size: coupon / growth(index), name: coupon ? 'Coupons' : undefined },
  ]);
  columns[last]?.push({ tone: 'principal', size: 100 / growth(last), name: 'Face value' });
  return {
    title: 'Each payment’s present value',
    frame: () => ({
      pictures: [
        {
          kind: 'blocks',
          columns,
          pin: {
            column: Math.round(+wait * 2 - +bond.shareLeft),
            text: `Average wait: ${formatNumber(wait, 2)} yr`,
          },
          marks: [
            { at: 0.5, text: formatMonth(bond.nextCoupon) },
            { at: last + 0.5, text: formatMonth(bond.maturity) },
          ],
        },
      ],
      says: `Stood on a plank, these columns would balance ${formatCount(wait, 'year')} after settlement.`,
    }),
  };
}
