import { Decimal, ONE, toCents, ZERO } from '../../../../engine/basics/decimal';
import {
  compoundBalance,
  growthFactor,
  periodCount,
  SEMIANNUAL,
  simpleBalance,
} from '../../../../engine/growth/growth';
import { money } from '../../../../kit/example/figure';
import { bySign, working, workingMoney } from '../../../../kit/example/wording';
import { formatMoney, formatTerm } from '../../../../numbers/format';
import type { Diagram, Guess } from '../../../../kit/pictures/picture';
import { resultOf, type ValuesOf, type OutcomeOf } from '../../../../kit/example/definition';
import { curve } from '../../../../kit/pictures/curves';
import { growthColumns } from '../../../../kit/pictures/growth-blocks';
import { columnMarks, upTo, yearMarks } from '../../../../kit/pictures/axis-marks';
import type example from '../definition';

export type Values = ValuesOf<typeof example>;

export function endGuess({ principal, rate, years }: Values, outcome: OutcomeOf<typeof example>): Guess {
  const [simple, balance] = [resultOf(outcome, 'simple-balance'), resultOf(outcome, 'balance')];
  const [start, yearly] = [+principal, +growthFactor(rate, SEMIANNUAL, ONE)];
  return {
    answer: money(balance),
    from: principal,
    chart: {
      kind: 'lines',
      series: [
        {
          name: 'Simple',
          figure: money(simple),
          tone: 'compare',
          style: 'dashed',
          points: [
            [0, principal],
            [years, simple],
          ],
        },
        {
          name: 'Compound',
          figure: money(balance),
          tone: 'interest',
          points: curve(years, (time) => start * yearly ** time),
        },
      ],
      yKind: 'money',
      marks: yearMarks(years),
      axis: 'years',
    },
  };
}

/** Simple interest as a staircase of equal steps, with the straight line through their corners. */
export function equalSteps({ principal, rate, years }: Values, outcome: OutcomeOf<typeof example>): Diagram {
  const [simple, yearly] = [resultOf(outcome, 'simple-balance'), resultOf(outcome, 'yearly-interest')];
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
            {
              name: 'Simple',
              figure: money(simple),
              tone: 'compare',
              style: 'dashed',
              points: [
                [0, principal],
                [years, simple],
              ],
            },
            {
              name: 'Principal',
              figure: money(principal),
              tone: 'principal',
              points: [
                [0, principal],
                [years, principal],
              ],
            },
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
export function halfYearBlocks({ principal, rate, years }: Values): Diagram {
  const periods = Math.max(2, Math.floor(+periodCount(years, SEMIANNUAL)));
  const every = new Decimal(0.5);
  const base = rate.div(SEMIANNUAL).plus(1);
  const balanceAt = (period: number): Decimal =>
    compoundBalance(principal, rate, SEMIANNUAL, every.times(period));
  const onDeposit = toCents(simpleBalance(principal, rate, every).minus(principal));

  return {
    title: 'The deposit, half-year by half-year',
    steps: { count: periods + 1, start: 1, name: 'half-year' },
    frame(period) {
      const time = every.times(period);
      const balance = balanceAt(period);
      const earned = period ? balance.minus(balanceAt(period - 1)) : ZERO;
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
            columns: growthColumns({ principal, rate }, SEMIANNUAL, {
              every,
              count: periods,
              focus: period,
              time,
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
