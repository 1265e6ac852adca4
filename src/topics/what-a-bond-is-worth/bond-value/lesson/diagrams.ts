import { bondValue, carryingValue } from '../../../../engine/bonds/bond-value';
import { roughPrice } from '../../../../engine/bonds/rough-price';
import { Decimal, toCents } from '../../../../engine/basics/decimal';
import { SEMIANNUAL } from '../../../../engine/growth/growth';
import { money } from '../../../../kit/example/figure';
import { bySign, working, workingMoney } from '../../../../kit/example/wording';
import { formatMoney, formatTerm } from '../../../../numbers/format';
import type { Diagram, Piece, Strips } from '../../../../kit/pictures/picture';
import type { OutcomeOf } from '../../../../kit/example/definition';
import { curve } from '../../../../kit/pictures/curves';
import { upTo, yearMarks } from '../../../../kit/pictures/axis-marks';
import type example from '../definition';
import type { Values } from '../inputs';
import { priced } from './priced';

const after = (coupons: number): string => formatTerm(new Decimal(coupons).div(SEMIANNUAL));

/** A frame for each coupon, and a last one for the repayment. */
export function backToToday(values: Values, outcome: OutcomeOf<typeof example>): Diagram {
  const bond = priced(values, outcome);
  const { couponPayment, repaid, halfYield, periods, rate, price } = bond;
  const [couponsValue, repaidValue] = [
    outcome.results['coupons-value'].value,
    outcome.results['repaid-value'].value,
  ];
  return {
    title: 'Each payment, brought back to today',
    steps: { count: periods + 1, start: Math.floor((periods - 1) * 0.6), name: 'payment' },
    frame(step) {
      const isLast = step === periods;
      const wait = Math.min(step + 1, periods);
      const [amount, tone] = isLast ? [repaid, 'principal' as const] : [couponPayment, 'interest' as const];
      const paid = couponPayment.times(wait);
      const { couponsValue: soFar, factors } = bondValue(
        { ...bond, years: new Decimal(wait).div(SEMIANNUAL) },
        rate,
      );
      const worth = toCents(amount.div(factors.growth));
      const total = isLast ? price : toCents(soFar);
      const pieces = (counted: Decimal, all: Decimal, end: Decimal): Piece[] => [
        { tone: 'interest', size: counted, name: 'Coupons' },
        { tone: 'interest', size: isLast ? 0 : all.minus(counted), look: 'faint' },
        { tone: 'principal', size: end, name: 'Repayment', look: isLast ? undefined : 'faint' },
      ];
      return {
        pictures: [
          {
            kind: 'hops',
            lanes: [
              {
                stops: [
                  { at: 0, tone, figure: money(worth), text: 'today' },
                  ...upTo(periods).flatMap((at) =>
                    at + 1 === wait ? [] : { at: at + 1, tone: 'compare' as const },
                  ),
                  { at: wait, tone, figure: money(toCents(amount)), text: after(wait) },
                ],
                hops: [{ from: wait, to: 0, tone }],
              },
            ],
          },
          {
            kind: 'strips',
            strips: [
              {
                name: 'Payments so far',
                figure: money(toCents(isLast ? paid.plus(repaid) : paid)),
                pieces: pieces(paid, couponPayment.times(periods), repaid),
              },
              {
                name: 'Their worth today',
                figure: money(total),
                pieces: pieces(soFar, couponsValue, repaidValue),
              },
            ],
          },
        ],
        sum: `${workingMoney(amount)} ÷ ${working(halfYield.plus(1))}^${wait} = ${formatMoney(worth)}`,
        says: isLast
          ? `The repayment is worth ${formatMoney(worth)} today. With the coupons, that makes the price: ${formatMoney(total)}.`
          : `Coupon ${wait} is ${after(wait)} away, and is worth ${formatMoney(worth)} today.`,
      };
    },
  };
}

/** The coupon beside some interest, with whichever is smaller made up by an outline. */
function besideCoupon(name: string, interest: Decimal, coupon: Decimal): Strips {
  const strip = (title: string, size: Decimal, other: Decimal, tone: Piece['tone']): Strips['strips'][0] => ({
    name: title,
    figure: money(toCents(size)),
    pieces: [
      { tone, size },
      { tone: 'compare', look: 'hollow', size: other.minus(Decimal.max(size, 0)) },
    ],
  });
  return {
    kind: 'strips',
    strips: [strip(name, interest, coupon, 'answer'), strip('The coupon', coupon, interest, 'interest')],
  };
}

export function couponGap(values: Values, outcome: OutcomeOf<typeof example>): Diagram {
  const { couponPayment, repaid, halfYield, annuityFactor } = priced(values, outcome);
  const wanted = repaid.times(halfYield);
  const extra = couponPayment.minus(wanted);
  const [each, all] = [workingMoney(extra.abs()), toCents(extra.abs().times(annuityFactor))];
  const valued = (gap: string): string =>
    `Times the annuity factor, that is a ${gap} of ${formatMoney(all)}.`;
  return {
    title: 'Is the coupon enough?',
    frame: () => ({
      pictures: [besideCoupon('Buyers want', wanted, couponPayment)],
      sum: `${each} × ${working(annuityFactor, 6)} = ${formatMoney(all)}`,
      says: bySign(
        all.isZero() ? all : extra,
        `Each coupon is ${each} more than buyers want. ${valued('premium')}`,
        'Each coupon is what buyers want, so the bond sells for what it repays.',
        `Each coupon is ${each} short. ${valued('discount')}`,
      ),
    }),
  };
}

export function pullToPar(values: Values, outcome: OutcomeOf<typeof example>): Diagram {
  const bond = priced(values, outcome);
  const { couponPayment, repaid, rate, halfYield, periods, years } = bond;
  const [end, priceWith] = [+repaid, roughPrice(couponPayment, halfYield, repaid)];
  const points = curve(years, (time) => priceWith(periods - time * SEMIANNUAL));
  return {
    title: 'The carrying value, coupon by coupon',
    steps: { count: periods, start: Math.floor((periods - 1) / 2), name: 'coupon' },
    frame(step) {
      const before = carryingValue(bond, rate, step);
      const value = toCents(carryingValue(bond, rate, step + 1));
      // As in the example's table, the interest is whatever makes the printed row add up.
      const change = value.minus(toCents(before));
      const size = formatMoney(change.abs());
      return {
        pictures: [
          {
            kind: 'lines',
            series: [
              {
                name: 'Repaid',
                figure: money(toCents(repaid)),
                tone: 'compare',
                style: 'dashed',
                points: [
                  [0, end],
                  [years, end],
                ],
              },
              { tone: 'principal', points },
            ],
            // Keeps a bond at par from magnifying float noise.
            reach: [end * 0.995, end * 1.005],
            dots: [{ tone: 'principal', at: [(step + 1) / SEMIANNUAL, value], figure: money(value) }],
            marks: yearMarks(years),
            axis: 'years',
          },
          besideCoupon('Interest at the yield', toCents(couponPayment).plus(change), couponPayment),
        ],
        sum: `${workingMoney(before)} × ${working(halfYield.plus(1))} − ${workingMoney(couponPayment)} = ${formatMoney(value)}`,
        says: `In half-year ${step + 1} the interest ${bySign(
          change,
          `is ${size} more than the coupon, so the value rises to`,
          'equals the coupon, so the value stays at',
          `is ${size} less than the coupon, so the value falls to`,
        )} ${formatMoney(value)}.`,
      };
    },
  };
}
