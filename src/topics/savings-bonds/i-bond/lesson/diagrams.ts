import { addMonths } from '../../../../engine/dates/dates';
import { type Decimal, toCents } from '../../../../engine/basics/decimal';
import { growthOver } from '../../../../engine/savings-bonds/savings-bond';
import { money, percent } from '../../../../kit/example/figure';
import { inYears, monthCount } from '../../../../kit/subjects/savings-bond/months';
import { working, workingMoney } from '../../../../kit/example/wording';
import { formatMoney, formatPercent } from '../../../../numbers/format';
import { formatMonth } from '../../../../numbers/format-date';
import type { Diagram, Guess, Piece } from '../../../../kit/pictures/picture';
import type { Point, Series } from '../../../../kit/pictures/chart';
import { type ValuesOf, type OutcomeOf } from '../../../../kit/example/definition';
import { upTo, yearMarks } from '../../../../kit/pictures/axis-marks';
import type example from '../definition';
import { valued } from '../valued';
import { bondOf, halfYearOf } from './bond';

type Values = ValuesOf<typeof example>;
type Found = OutcomeOf<typeof example>;

export function valueGuess(values: Values, outcome: Found): Guess {
  const { halfYears, value, monthsHeld } = bondOf(values, outcome);
  const points: Point[] = [
    [0, values.amount],
    ...halfYears.map((each): Point => [(each.gone + each.months) / 12, each.value]),
    [monthsHeld / 12, value],
  ];
  return {
    answer: money(value),
    from: values.amount,
    chart: {
      kind: 'lines',
      series: [{ name: 'The bond', figure: money(value), tone: 'interest', points }],
      yKind: 'money',
      marks: yearMarks(inYears(monthsHeld)),
      axis: 'years',
    },
  };
}

/** A bond that has earned nothing yet is shown through its first half-year. */
export function rateBands(values: Values, outcome: Found): Diagram {
  const own = bondOf(values, outcome);
  const { earned, fixed } = own.monthsHeld ? own : valued({ ...values, on: addMonths(values.issued, 6) });
  const { halfYears } = earned;
  const end = earned.months / 12;
  const level = (name: string, rate: Decimal, tone: Series['tone']): Series => ({
    name,
    figure: percent(rate),
    tone,
    style: 'dashed',
    points: [
      [0, rate],
      [end, rate],
    ],
  });
  return {
    title: 'A new rate for each half-year',
    steps: { count: halfYears.length, start: 0, name: 'half-year' },
    frame(step) {
      const { start, rate, months, assumed } = halfYearOf(earned, step);
      const before = halfYears
        .slice(0, step)
        .reduce((sum, each) => sum.times(growthOver(each.rate, 6)), values.amount);
      const after = formatMoney(toCents(before.times(growthOver(rate, months))));
      const bands = halfYears.map((each, index): Series => {
        const [from, to, height] = [each.gone / 12, (each.gone + each.months) / 12, +each.rate];
        return {
          tone: 'interest',
          style: 'area',
          look: index > step ? 'faint' : undefined,
          stairs: true,
          points: [
            [from, 0],
            [from, height],
            [to, 0],
          ],
        };
      });
      return {
        pictures: [
          {
            kind: 'lines',
            series: [
              ...bands,
              level('First rate', outcome.results['first-rate'].value, 'compare'),
              level('Fixed rate', fixed, 'principal'),
            ],
            reach: [0, 0.01],
            marks: yearMarks(inYears(earned.months)),
            axis: 'years',
          },
        ],
        sum: `${workingMoney(before)} × ${working(rate.div(2).plus(1))}${months < 6 ? `^(${months}/6)` : ''} = ${after}`,
        says: `From ${formatMonth(start)} the rate is ${assumed ? 'assumed to be ' : ''}${formatPercent(rate)} a year. After ${monthCount(months)} of it, the running total is ${after}.`,
      };
    },
  };
}

const MONTHS_SHOWN = 12;

export function lastMonths(values: Values, outcome: Found): Diagram {
  const { earned, months, monthsHeld, penalty } = bondOf(values, outcome);
  const first = Math.max(0, earned.months - MONTHS_SHOWN);
  const columns = upTo(earned.months - first).map((index): Piece[] => {
    const size = earned.halfYears[Math.floor((first + index) / 6)]?.rate ?? 0;
    return first + index < months
      ? [{ tone: 'interest', size, name: 'All kept' }]
      : [{ tone: 'loss', look: 'hollow', size, name: 'Cut off', figure: money(penalty) }];
  });
  return {
    title: 'Your bond’s latest months, by their rates',
    frame: () => ({
      pictures: [
        {
          kind: 'blocks',
          columns,
          marks: columns.length
            ? [0, columns.length - 1].map((at) => ({
                at: at + 0.5,
                text: formatMonth(addMonths(values.issued, first + at)),
              }))
            : [],
        },
      ],
      says: `Your bond is ${monthCount(monthsHeld)} old, ${
        months < earned.months
          ? `so it is paid for ${monthCount(months)}. The penalty is ${formatMoney(penalty)}`
          : 'and nothing is cut off'
      }.`,
    }),
  };
}

export function threeRules({ amount }: Values, { results }: Found): Diagram {
  const stages = [
    { name: 'The first rate, kept', ...results['formula-value'] },
    { name: 'A new rate each time', ...results['unrounded-value'] },
    { name: 'Rounding the unit', ...results['earned-value'] },
    { name: 'After any penalty', ...results.value },
  ];
  const [plain, changing, rounded, cashed] = stages.map(({ value }) => formatMoney(value));
  return {
    title: 'From the formula to the bond',
    frame: () => ({
      pictures: [
        {
          kind: 'strips',
          strips: stages.map(({ name, value }, index) => ({
            name,
            figure: money(value),
            pieces: [
              { tone: index ? 'interest' : 'compare', size: value.minus(amount) },
              { tone: 'loss', look: 'hollow', size: stages[index - 1]?.value.minus(value) ?? 0 },
            ],
          })),
        },
      ],
      says: `The bars show only the interest, and an outline is what a rule takes away. The formula’s ${plain} becomes ${changing} at the changing rates, ${rounded} with rounding, and ${cashed} after any penalty.`,
    }),
  };
}
