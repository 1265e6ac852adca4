import { monthsBetween } from '../../../../engine/dates/dates';
import { type Decimal } from '../../../../engine/basics/decimal';
import {
  DOUBLES_AT,
  DOUBLING_RATE,
  EE_UNIT,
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
import { type ValuesOf, type OutcomeOf } from '../../../../kit/example/definition';
import { upTo, yearMarks } from '../../../../kit/pictures/axis-marks';
import type example from '../definition';
import { pairOf } from './pair';

type Values = ValuesOf<typeof example>;
type Found = OutcomeOf<typeof example>;

/** Each half-year from its own start, so that the top-up is a sheer step. */
function climb({ halfYears }: EeBond, amount: Decimal): Point[] {
  const units = +amount.div(EE_UNIT);
  return halfYears.flatMap(({ gone, startValue, endValue }): Point[] => [
    [gone / 12, +startValue * units],
    [gone / 12 + 0.5, +endValue * units],
  ]);
}

export function doubleGuess(values: Values, outcome: Found): Guess {
  const answer = outcome.results['value-at-20'];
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

export function climbAndJump(values: Values, outcome: Found): Diagram {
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

export function ratesAndPromise({ issued }: Values, { results }: Found): Diagram {
  const rate = results['fixed-rate'].value;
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
