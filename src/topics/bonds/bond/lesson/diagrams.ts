import { couponAccount, reinvestmentFactor } from '../../../../engine/bonds/coupon-account';
import { Decimal, ZERO } from '../../../../engine/basics/decimal';
import { compoundBalance, SEMIANNUAL } from '../../../../engine/growth/growth';
import { roughGrowth } from '../../../../engine/growth/rough';
import { money } from '../../../../kit/example/figure';
import { working, workingMoney } from '../../../../kit/example/wording';
import { formatCount, formatMoney, formatPercent } from '../../../../numbers/format';
import type { Diagram, Guess, Piece } from '../../../../kit/pictures/picture';
import type { Series } from '../../../../kit/pictures/chart';
import type { Ink } from '../../../../kit/pictures/ink';
import type { OutcomeOf, ValuesOf } from '../../../../kit/example/definition';
import { growthCurve } from '../../../../kit/pictures/curves';
import { columnMarks, upTo, yearMarks } from '../../../../kit/pictures/axis-marks';
import type example from '../definition';

type Values = ValuesOf<typeof example>;
type Shown = OutcomeOf<typeof example>;

const halfYears = (count: number): Decimal => new Decimal(count).div(SEMIANNUAL);

/** Coupons, and then what they have earned or lost. */
function kept(paid: number, grown: number, look?: Ink['look']): [Piece, Piece] {
  return [
    { tone: 'interest', size: Math.min(paid, grown), look },
    grown < paid
      ? { tone: 'loss', size: paid - grown, look: look ?? 'hollow' }
      : { tone: 'compounding', size: grown - paid, look },
  ];
}

export function cashGuess({ face, coupon, years }: Values, { results }: Shown): Guess {
  const [cash, payment] = [results['cash-total'].value, +results['coupon-payment'].value];
  const saved = compoundBalance(face, coupon, SEMIANNUAL, years);
  const start = +face;
  const series: Series[] = [
    {
      name: 'The bond',
      figure: money(cash),
      tone: 'interest',
      stairs: true,
      points: upTo(+years * 2 + 1).map((paid) => [paid / 2, start + payment * paid]),
    },
  ];
  // A curve that left the guess's range would stretch the scale under the handle.
  if (+saved - start <= 1.4 * (+cash - start))
    series.push({
      name: 'Savings',
      figure: money(saved),
      tone: 'compare',
      style: 'dashed',
      points: growthCurve(face, coupon, SEMIANNUAL, years),
    });
  return {
    answer: money(cash),
    from: face,
    chart: { kind: 'lines', series, yKind: 'money', marks: yearMarks(years), axis: 'years' },
  };
}

export function payments({ face, years }: Values, { results }: Shown): Diagram {
  const [payment, periods] = [results['coupon-payment'].value, results.periods.value];
  const cash = formatMoney(results['cash-total'].value);
  const each: Piece = { tone: 'interest', size: +payment, name: 'Coupon', figure: money(payment) };
  const columns = upTo(+periods + 1).map((index): Piece[] =>
    index ? [each] : [{ tone: 'principal', look: 'hollow', size: -face }],
  );
  columns.at(-1)?.push({ tone: 'principal', size: face, name: 'Face value', figure: money(face) });
  return {
    title: 'Every payment, to scale',
    frame: () => ({
      pictures: [
        {
          kind: 'blocks',
          columns,
          pin: { column: 0, text: 'You pay' },
          marks: columnMarks(years, SEMIANNUAL),
          axis: 'years',
        },
      ],
      sum: `${periods} × ${formatMoney(payment)} + ${formatMoney(face)} = ${cash}`,
      says: `You pay once, and get ${formatCount(periods, 'coupon')} and the face value back: ${cash} in all.`,
    }),
  };
}

/** At least two coupons, as the first earns nothing until the second arrives. */
export function jarOrAccount({ reinvest }: Values, { results }: Shown): Diagram {
  const payment = results['coupon-payment'].value;
  const count = Math.max(2, +results.periods.value);
  const base = reinvest.div(SEMIANNUAL).plus(1);
  const [size, growth] = [+payment, roughGrowth(+reinvest / 2)];
  return {
    title: 'The coupons, in a jar or in an account',
    steps: { count, start: Math.ceil(count * 0.6) - 1, name: 'coupon' },
    frame(step) {
      const jar = payment.times(step + 1);
      const account = couponAccount(payment, reinvest, halfYears(step + 1));
      const before = payment.times(reinvestmentFactor(reinvest, halfYears(step)));
      const first = compoundBalance(payment, reinvest, SEMIANNUAL, halfYears(step));
      const [coupon, change] = kept(size, +first);
      const columns = upTo(count).map((index): Piece[] =>
        index > step ? kept(size, size, 'faint') : kept(size, size * growth(step - index)),
      );
      columns[0] = [
        { ...coupon, name: 'Each coupon', figure: money(payment) },
        {
          ...change,
          name: `The first\nhas ${reinvest.lt(0) ? 'lost' : 'earned'}`,
          figure: money(first.minus(payment).abs()),
        },
      ];
      return {
        pictures: [
          {
            kind: 'blocks',
            columns,
            focus: 0,
            top: size * growth(count - 1),
            marks: [...new Set([step, 0, count - 1])].map((at) => ({ at: at + 0.5, text: `${at + 1}` })),
            axis: 'coupons',
          },
          {
            kind: 'strips',
            end: Math.max(size * count, +couponAccount(payment, reinvest, halfYears(count))),
            strips: [
              { name: 'In a jar', figure: money(jar), pieces: kept(+jar, +jar), cell: size },
              { name: 'In the account', figure: money(account), pieces: kept(+jar, +account) },
            ],
          },
        ],
        sum: `${workingMoney(before)} × ${working(base)} + ${formatMoney(payment)} = ${formatMoney(account)}`,
        says: `Coupon ${step + 1} arrives. A jar would now hold ${formatMoney(jar)}, and the account holds ${formatMoney(account)}.`,
      };
    },
  };
}

export function promised({ face, years, reinvest }: Values, { results }: Shown): Diagram {
  const [payment, cash] = [results['coupon-payment'].value, results['cash-total'].value];
  const rates = reinvest.isZero() ? [ZERO, new Decimal(0.04)] : [ZERO, reinvest];
  const shown = [...rates, Decimal.max(...rates).plus(0.04)].sort((a, b) => a.cmp(b));
  const strips = shown.map((rate) => {
    const account = couponAccount(payment, rate, years);
    const [coupons, change] = kept(+cash.minus(face), +account);
    return {
      name: `Reinvested at ${formatPercent(rate)}`,
      figure: money(face.plus(account)),
      pieces: [{ tone: 'principal', size: face } as const, coupons, change],
    };
  });
  const [low, middle, high] = strips.map(({ figure }) => formatMoney(figure.value));
  const [lowRate, middleRate, highRate] = shown.map((rate) => formatPercent(rate));
  return {
    title: 'What is promised, and what is not',
    frame: () => ({
      pictures: [{ kind: 'strips', strips }],
      key: [
        { tone: 'principal', name: 'Face value' },
        { tone: 'interest', name: 'Coupons' },
        { tone: 'compounding', name: 'Interest on coupons' },
      ],
      says: `The bond promises ${formatMoney(cash)}. Anything else depends on the reinvestment rate: you end with ${low} at ${lowRate}, ${middle} at ${middleRate}, or ${high} at ${highRate}.`,
    }),
  };
}
