import { Decimal, ONE, ZERO } from '../../../../engine/basics/decimal';
import { compoundBalance, type Frequency, growthFactor } from '../../../../engine/growth/growth';
import { frequencyName } from '../../../../kit/inputs/frequency';
import { factor, type Figure, figureText, money } from '../../../../kit/example/figure';
import { capitalize } from '../../../../kit/example/wording';
import { DOLLAR, inCurrency } from '../../../../numbers/currency';
import {
  formatAmount,
  formatCount,
  formatMoney,
  formatPercent,
  formatTerm,
} from '../../../../numbers/format';
import type { Diagram, Guess, Strip } from '../../../../kit/pictures/picture';
import { type ValuesOf, type OutcomeOf } from '../../../../kit/example/definition';
import { MONTH_MARKS, staircase } from '../../../../kit/pictures/staircase';
import type example from '../definition';
import type { RowName } from '../rows';

type Values = ValuesOf<typeof example>;
type Shown = OutcomeOf<typeof example>;

const SCHEDULES = [1, 2, 4, 12, 52, 365];

/** Half a period, on average, by the name of the result. */
const WAITS: [RowName, string][] = [
  ['annual', '6 months'],
  ['semiannual', '3 months'],
  ['quarterly', '46 days'],
  ['monthly', '15 days'],
  ['daily', '12 hours'],
];

export function dailyGuess(_: Values, { results }: Shown): Guess {
  return { answer: results['daily-interest'], from: ZERO };
}

/** One year's growth factor in a diagram's sum: "(1 + 6% ÷ 2)^2". */
function yearPower(rate: Decimal, perYear: number): string {
  return `(1 ${rate.lt(0) ? '−' : '+'} ${formatPercent(rate.abs(), 10)} ÷ ${perYear})^${perYear}`;
}

interface Climb {
  title: string;
  start: Decimal;
  rate: Decimal;
  /** What the smooth curve is called. */
  limit: string;
  endWith(frequency: Frequency): Figure;
}

/** One year's staircase at each schedule in turn, beside the curve that it approaches. */
function climb({ title, start, rate, limit, endWith }: Climb): Diagram {
  const top = endWith('continuous');
  return {
    title,
    steps: { count: SCHEDULES.length, start: 1, name: 'schedule' },
    frame(step) {
      const perYear = SCHEDULES[step] ?? 1;
      const end = endWith(perYear);
      const gap = figureText({ ...end, value: top.value.minus(end.value) });
      return {
        pictures: [
          {
            kind: 'lines',
            series: [
              {
                name: limit,
                figure: top,
                tone: 'compare',
                style: 'dashed',
                ...staircase(start, rate, 'continuous'),
              },
              {
                name: capitalize(frequencyName(perYear)).replace('ally', 'al'),
                figure: end,
                tone: 'interest',
                style: rate.gt(0) ? 'area' : undefined,
                ...staircase(start, rate, perYear),
              },
            ],
            reach: rate.lt(0) ? [start.times(rate.plus(1))] : [],
            marks: MONTH_MARKS,
            axis: 'months',
          },
        ],
        sum: `${formatAmount(start)} × ${yearPower(rate, perYear)} = ${figureText(end)}`,
        says: `With ${formatCount(new Decimal(perYear), 'step')} of ${formatPercent(rate.div(perYear))}, the year ends ${gap} short of the dashed line.`,
      };
    },
  };
}

export const finerStairs = ({ principal, rate }: Values): Diagram =>
  climb({
    title: 'One year, in finer and finer steps',
    start: principal,
    rate,
    limit: 'No waiting',
    endWith: (frequency) => money(compoundBalance(principal, rate, frequency, ONE)),
  });

/** A dollar at 100%, whatever the reader's numbers and currency, as in its fixed passage: the ceiling is e. */
export function climbToE(): Diagram {
  const diagram = climb({
    title: 'The steps press against a ceiling',
    start: ONE,
    rate: ONE,
    limit: 'Ceiling',
    endWith: (frequency) => factor(growthFactor(ONE, frequency, ONE).toDecimalPlaces(6)),
  });
  return { ...diagram, frame: (step) => inCurrency(DOLLAR, () => diagram.frame(step)) };
}

export function waitAndGain({ years }: Values, { results }: Shown): Diagram {
  const gainOf = (name: RowName): Decimal => results[name].value.minus(results.annual.value);
  const most = gainOf('continuous');
  const strips = WAITS.map(([name, wait]): Strip => ({
    name: `${capitalize(name)}: ${wait}`,
    figure: money(gainOf(name)),
    pieces: [
      { tone: 'compounding', size: gainOf(name) },
      { tone: 'compare', look: 'hollow', size: most.minus(gainOf(name)) },
    ],
  }));
  return {
    title: 'Average wait, and gain over annual',
    frame: () => ({
      pictures: [{ kind: 'strips', strips }],
      says: most.gt(0)
        ? `A full bar is the ${formatMoney(most)} that no waiting at all would gain in ${formatTerm(years)}. Twice a year gains ${formatMoney(gainOf('semiannual'))}, and monthly ${formatMoney(gainOf('monthly'))}.`
        : 'With these numbers, there is nothing to gain over annual compounding.',
    }),
  };
}
