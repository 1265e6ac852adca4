import { Decimal, toCents, ZERO } from '../../../../engine/basics/decimal';
import {
  compoundBalance,
  growthFactor,
  periodCount,
  SEMIANNUAL,
  simpleBalance,
} from '../../../../engine/growth/growth';
import { type Figure, money } from '../../../../kit/example/figure';
import { bySign, working, workingMoney } from '../../../../kit/example/wording';
import { formatMoney, formatTerm } from '../../../../numbers/format';
import type { Diagram, Guess } from '../../../../kit/pictures/picture';
import { type ValuesOf, type OutcomeOf } from '../../../../kit/example/definition';
import type { Series } from '../../../../kit/pictures/chart';
import { growthCurve } from '../../../../kit/pictures/curves';
import { growthColumns } from '../../../../kit/pictures/growth-blocks';
import { columnMarks, upTo, yearMarks } from '../../../../kit/pictures/axis-marks';
import type example from '../definition';

type Values = ValuesOf<typeof example>;
type Shown = OutcomeOf<typeof example>;

export const balanceAfter = ({ principal, rate }: Values, halfYears: number): Decimal =>
  compoundBalance(principal, rate, SEMIANNUAL, new Decimal(halfYears / 2));

/** From the principal to `end`. */
function straightLine({ principal, years }: Values, end: Figure): Pick<Series, 'figure' | 'points'> {
  return {
    figure: end,
    points: [
      [0, principal],
      [years, end.value],
    ],
  };
}

function simpleLine(values: Values, { results }: Shown): Series {
  return {
    name: 'Simple',
    tone: 'compare',
    style: 'dashed',
    ...straightLine(values, results['simple-balance']),
  };
}

export function endGuess(values: Values, outcome: Shown): Guess {
  const { principal, rate, years } = values;
  const answer = outcome.results.balance;
  return {
    answer,
    from: principal,
    chart: {
      kind: 'lines',
      series: [
        simpleLine(values, outcome),
        {
          name: 'Compound',
          figure: answer,
          tone: 'interest',
          points: growthCurve(principal, rate, SEMIANNUAL, years),
        },
      ],
      yKind: 'money',
      marks: yearMarks(years),
      axis: 'years',
    },
  };
}

/** Simple interest as a staircase of equal steps, with the straight line through their corners. */
export function equalSteps(values: Values, outcome: Shown): Diagram {
  const { principal, rate, years } = values;
  const [simple, yearly] = [
    outcome.results['simple-balance'].value,
    outcome.results['yearly-interest'].value,
  ];
  const [start, rise] = [+principal, +principal.times(rate)];
  const corners = upTo(Math.ceil(+years)).map((year): [number, number] => [year, start + rise * year]);
  const amount = formatMoney(yearly.abs());
  return {
    title: 'Every year is the same step',
    frame: () => ({
      pictures: [
        {
          kind: 'lines',
          series: [
            { tone: 'interest', stairs: true, points: [...corners, [years, simple]] },
            simpleLine(values, outcome),
            { name: 'Principal', tone: 'principal', ...straightLine(values, money(principal)) },
          ],
          marks: yearMarks(years),
          axis: 'years',
        },
      ],
      says: `A year ${bySign(yearly, `adds ${amount}`, 'adds nothing', `takes away ${amount}`)}, whatever came before. After ${formatTerm(years)} the total is ${formatMoney(simple)}.`,
    }),
  };
}

/** At least two half-years, as it takes two to see interest on interest. */
export function halfYearBlocks(values: Values): Diagram {
  const { principal, rate, years } = values;
  const periods = Math.max(2, Math.floor(+periodCount(years, SEMIANNUAL)));
  const every = new Decimal(0.5);
  const base = rate.div(SEMIANNUAL).plus(1);
  const onDeposit = toCents(simpleBalance(principal, rate, every).minus(principal));

  return {
    title: 'The deposit, half-year by half-year',
    steps: { count: periods + 1, start: 1, name: 'half-year' },
    frame(period) {
      const balance = balanceAfter(values, period);
      const earned = period ? balance.minus(balanceAfter(values, period - 1)) : ZERO;
      const plain = period ? onDeposit : ZERO;
      const carried = principal.times(growthFactor(rate, SEMIANNUAL, every.times(Math.max(0, period - 1))));
      const change = bySign(
        earned,
        `earns ${formatMoney(earned)}, which joins the block`,
        'earns nothing',
        `loses ${formatMoney(earned.abs())}`,
      );
      return {
        pictures: [
          {
            kind: 'blocks',
            columns: growthColumns(values, SEMIANNUAL, {
              every,
              count: periods,
              focus: period,
              time: every.times(period),
            }),
            focus: period,
            marks: columnMarks(every.times(periods), SEMIANNUAL),
            axis: 'years',
            magnifier: {
              title: 'This half-year’s sliver, magnified',
              pieces: rate.lt(0)
                ? [{ tone: 'loss', look: 'hollow', size: earned, name: 'Lost', figure: money(earned.abs()) }]
                : [
                    { tone: 'interest', size: plain, name: 'On deposit', figure: money(plain) },
                    {
                      tone: 'compounding',
                      size: earned.minus(plain),
                      name: 'On interest',
                      figure: money(earned.minus(plain)),
                    },
                  ],
            },
          },
        ],
        sum: period
          ? `${workingMoney(carried)} × ${working(base)} = ${formatMoney(balance)}`
          : formatMoney(principal),
        says: period
          ? `Half-year ${period} ${change}. The balance is ${formatMoney(balance)}.`
          : 'The block is your deposit. It has earned nothing yet.',
      };
    },
  };
}
