import type { CalendarMonth } from '../../../../engine/dates/calendar';
import { monthsBetween } from '../../../../engine/dates/dates';
import { type Decimal, ZERO } from '../../../../engine/basics/decimal';
import {
  announcedRate,
  DOUBLED_UNIT,
  DOUBLES_AT,
  DOUBLING_RATE,
  EE_UNIT,
  eeBond,
  type EeBond,
  FIRST_FIXED_RATE,
} from '../../../../engine/savings-bonds/ee-bond';
import { EE_BOND_RATES } from '../../../../engine/savings-bonds/ee-bond-rates';
import { INTEREST_ENDS } from '../../../../engine/savings-bonds/savings-bond';
import { money, percent } from '../../../../kit/example/figure';
import { inYears } from '../../../../kit/subjects/savings-bond/months';
import { formatMoney, formatPercent, formatTerm } from '../../../../numbers/format';
import type { Diagram, Guess } from '../../../../kit/pictures/picture';
import type { Point, Series } from '../../../../kit/pictures/chart';
import { resultOf, type ValuesOf, type OutcomeOf } from '../../../../kit/example/definition';
import { upTo, yearMarks } from '../../../../kit/pictures/axis-marks';
import { perOutcome } from '../../../../kit/lesson/per-outcome';
import type example from '../definition';

export type Values = ValuesOf<typeof example>;

export const LOW_ISSUE: CalendarMonth = { year: 2020, month: 5 };
const HIGH_ISSUE: CalendarMonth = { year: 2006, month: 5 };

export interface RatedBond extends EeBond {
  rate: Decimal;
}

/** The reader's bond and one of the other kind, so that a top-up is always on show. */
export const pairOf = perOutcome(
  (
    { amount }: Values,
    outcome,
  ): Record<'own' | 'other' | 'low', RatedBond> & { otherIssue: CalendarMonth } => {
    const at = (rate = ZERO): RatedBond => ({ ...eeBond(amount, rate), rate });
    const own = at(resultOf(outcome, 'fixed-rate'));
    const isLow = own.unitByRate.lt(DOUBLED_UNIT);
    const otherIssue = isLow ? HIGH_ISSUE : LOW_ISSUE;
    const other = at(announcedRate(otherIssue));
    return { own, other, otherIssue, low: isLow ? own : other };
  },
);

/** Each half-year from its own start, so that the top-up is a sheer step. */
function climb({ halfYears }: EeBond, amount: Decimal): Point[] {
  const units = +amount.div(EE_UNIT);
  return halfYears.flatMap(({ gone, startValue, endValue }): Point[] => [
    [gone / 12, +startValue * units],
    [gone / 12 + 0.5, +endValue * units],
  ]);
}

export function doubleGuess(values: Values, outcome: OutcomeOf<typeof example>): Guess {
  const answer = money(resultOf(outcome, 'value-at-20'));
  const points = climb(pairOf(values, outcome).own, values.amount).slice(0, DOUBLES_AT / 3 + 1);
  return {
    answer,
    from: values.amount,
    chart: {
      kind: 'lines',
      series: [{ name: 'The bond', figure: answer, tone: 'interest', points }],
      yKind: 'money',
      marks: yearMarks(inYears(DOUBLES_AT)),
      axis: 'years',
    },
  };
}

/** Every fifth birthday, and the month before the twentieth. */
const STOPS = [0, 60, 120, 180, DOUBLES_AT - 1, DOUBLES_AT, 300, INTEREST_ENDS];

export function climbAndJump(values: Values, outcome: OutcomeOf<typeof example>): Diagram {
  const { own, other, low } = pairOf(values, outcome);
  const double = values.amount.times(2);
  const bonds = [
    { bond: other, name: `At ${formatPercent(other.rate)}`, tone: 'answer' },
    { bond: own, name: 'Yours', tone: 'interest' },
  ] as const;
  const series: Series[] = [
    {
      name: 'Double',
      figure: money(double),
      tone: 'principal',
      style: 'dashed',
      points: [
        [0, double],
        [INTEREST_ENDS / 12, double],
      ],
    },
    ...bonds.map(({ bond, name, tone }) => ({ name, tone, points: climb(bond, values.amount) })),
  ];
  return {
    title: 'Two bonds, one promise',
    steps: { count: STOPS.length, start: 3, name: 'date' },
    frame(step) {
      const months = STOPS[step] ?? 0;
      const age = months % 12 ? '19 years and 11 months' : formatTerm(inYears(months));
      const worth = (bond: EeBond): string => formatMoney(bond.cashValue(months));
      return {
        pictures: [
          {
            kind: 'lines',
            series,
            dots: bonds.map(({ bond, tone }) => ({ tone, at: [months / 12, bond.cashValue(months)] })),
            marks: yearMarks(inYears(INTEREST_ENDS)),
            axis: 'years',
          },
        ],
        key: bonds.map(({ bond, name, tone }) => ({ name, tone, figure: money(bond.cashValue(months)) })),
        says: `At ${age}, yours is worth ${worth(own)} and the other ${worth(other)}.${months === DOUBLES_AT ? ` The top-up is ${formatMoney(low.topUp)}.` : ''}`,
      };
    },
  };
}

export function ratesAndPromise({ issued }: Values, outcome: OutcomeOf<typeof example>): Diagram {
  const rate = resultOf(outcome, 'fixed-rate');
  const known = EE_BOND_RATES.length;
  const steps = EE_BOND_RATES.map(([, , each], index): Point => [index * 6, each / 100]);
  const month = monthsBetween(FIRST_FIXED_RATE, issued);
  const end = Math.max(known * 6, month);
  const above = EE_BOND_RATES.filter(([, , each]) => DOUBLING_RATE.times(100).lt(each)).length;
  const every = end > 360 ? 20 : 5;
  return {
    title: 'Every EE rate since May 2005',
    frame: () => ({
      pictures: [
        {
          kind: 'lines',
          series: [
            {
              tone: 'interest',
              stairs: true,
              style: 'area',
              points: [...steps, [known * 6, steps.at(-1)?.[1] ?? 0]],
            },
            {
              name: 'Doubles at',
              figure: percent(DOUBLING_RATE),
              tone: 'principal',
              style: 'dashed',
              points: [
                [0, DOUBLING_RATE],
                [end, DOUBLING_RATE],
              ],
            },
          ],
          reach: [0, rate],
          dots: [{ tone: 'answer', name: 'Yours', figure: percent(rate), at: [month, rate] }],
          marks: upTo(Math.ceil(end / 12 / every))
            .map((index) => 2010 + index * every)
            .map((year) => ({ at: monthsBetween(FIRST_FIXED_RATE, { year, month: 1 }), text: String(year) }))
            .filter(({ at }) => at <= end),
          axis: 'issued',
        },
      ],
      says: `Of ${known} rates announced, ${above} are above the line. Yours, ${formatPercent(rate)}, is ${rate.gt(DOUBLING_RATE) ? 'above' : 'under'} it.`,
    }),
  };
}
