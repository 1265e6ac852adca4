import { Decimal } from '../../../../engine/basics/decimal';
import {
  compoundBalance,
  growthFactor,
  SEMIANNUAL,
  simpleBalance,
  splitPeriods,
} from '../../../../engine/growth/growth';
import { periodName } from '../../../../kit/inputs/frequency';
import { money } from '../../../../kit/example/figure';
import { working } from '../../../../kit/example/wording';
import { formatAmount, formatCount, formatMoney, formatPercent } from '../../../../numbers/format';
import type { Diagram, Guess, Lane, Stop, Strip } from '../../../../kit/pictures/picture';
import type { Ink } from '../../../../kit/pictures/ink';
import { type ValuesOf, type OutcomeOf } from '../../../../kit/example/definition';
import { hopAlong } from '../../../../kit/pictures/hop-along';
import { upTo, yearMarks } from '../../../../kit/pictures/axis-marks';
import { staircase } from '../../../../kit/pictures/staircase';
import type example from '../definition';

export type Values = ValuesOf<typeof example>;

/** More hops than this could not be told apart. */
const MOST_HOPS = 120;
/** More than this cannot each have a label. */
const MOST_LABELED = 6;

const counted = (count: number, unit: string): string => formatCount(new Decimal(count), unit);

/** One, two, three and so on while they can be counted by eye, and then `last`. */
function countingUpTo(last: number, least: number): number[] {
  const first = upTo(Math.max(least, Math.min(last, MOST_LABELED))).map((index) => index + 1);
  return last > MOST_LABELED ? [...first, last] : first;
}

/** Equal hops across the picture, with the balance at each end, and between them if there are only two. */
function equalHops(name: string, count: number, text: string, balanceAfter: (hops: number) => Decimal): Lane {
  const drawn = Math.min(count, MOST_HOPS);
  const stops = upTo(drawn + 1).map((index): Stop => ({
    at: index / drawn,
    tone: index ? 'answer' : 'principal',
    figure: index % drawn && count > 2 ? undefined : money(balanceAfter((index * count) / drawn)),
  }));
  return hopAlong(name, stops, count > MOST_LABELED ? '' : text);
}

export function endGuess(
  { principal, rate, years, frequency }: Values,
  { results }: OutcomeOf<typeof example>,
): Guess {
  const answer = results.balance;
  const { points, stairs = false } = staircase(principal, rate, frequency, +years);
  return {
    answer,
    from: principal,
    chart: {
      kind: 'lines',
      series: [
        {
          name: 'Balance',
          figure: answer,
          tone: 'interest',
          stairs,
          points: [...points, [years, answer.value]],
        },
      ],
      yKind: 'money',
      marks: yearMarks(years),
      axis: 'years',
    },
  };
}

export function hopsAndLeap({ principal, rate, years, frequency }: Values): Diagram {
  const counts = countingUpTo(+splitPeriods(years, frequency).whole, 3);
  const [period, base] = [periodName(frequency), rate.div(frequency).plus(1)];
  const timeOf = (periods: number): Decimal => new Decimal(periods).div(frequency);
  const after = (periods: number): Decimal => compoundBalance(principal, rate, frequency, timeOf(periods));
  return {
    title: 'Many hops, or one leap',
    steps: { count: counts.length, start: 2, name: 'hop' },
    frame(step) {
      const count = counts[step] ?? 1;
      const leap = `× ${working(growthFactor(rate, frequency, timeOf(count)), 6)}`;
      return {
        pictures: [
          {
            kind: 'hops',
            lanes: [
              equalHops(`${counted(count, period)}, one at a time`, count, `×${working(base, 4)}`, after),
              equalHops('All at once', 1, leap, (leaps) => after(leaps * count)),
            ],
          },
        ],
        sum: `${formatAmount(principal)} × ${working(base)}^${count} = ${formatMoney(after(count))}`,
        says: `One leap lands where the hops do. Its exponent is ${count}: one for each ${period} so far.`,
      };
    },
  };
}

/** Always annual beside semiannual, whatever the reader's frequency. */
export function yearCutInTwo({ principal, rate, years }: Values): Diagram {
  const counts = countingUpTo(Math.floor(+years), 2);
  const hopsOf = (count: number, perYear: number): string =>
    `${counted(count * perYear, 'hop')} of ${formatPercent(rate.div(perYear))}`;
  const lane = (name: string, count: number, perYear: number): Lane =>
    equalHops(
      `${name}: ${hopsOf(count, perYear)}`,
      count * perYear,
      `×${working(rate.div(perYear).plus(1), 5)}`,
      (hops) => compoundBalance(principal, rate, perYear, new Decimal(hops).div(perYear)),
    );
  return {
    title: 'Every year, cut in two',
    steps: { count: counts.length, start: 0, name: 'year' },
    frame(step) {
      const count = counts[step] ?? 1;
      return {
        pictures: [{ kind: 'hops', lanes: [lane('Whole', count, 1), lane('Cut', count, SEMIANNUAL)] }],
        says: `Both lines cover ${counted(count, 'year')}. The cut turns ${hopsOf(count, 1)} into ${hopsOf(count, SEMIANNUAL)}.`,
      };
    },
  };
}

export function halfConverted({ principal, rate, years, part }: Values): Diagram {
  const right = compoundBalance(principal, rate, SEMIANNUAL, years, part);
  const wholeRate = compoundBalance(principal, rate, 1, years.times(SEMIANNUAL), part);
  const halfCount = compoundBalance(principal, rate.div(SEMIANNUAL), 1, years, part);
  const strip = (name: string, balance: Decimal, tone: Ink['tone']): Strip => ({
    name,
    figure: money(balance),
    pieces: [
      { tone: 'principal', size: Decimal.min(principal, balance) },
      { tone, size: balance.minus(principal) },
    ],
  });
  return {
    title: 'Twice a year, done right and wrong',
    frame: () => ({
      pictures: [
        {
          kind: 'strips',
          strips: [
            strip('Simple interest', simpleBalance(principal, rate, years), 'compare'),
            strip('Both converted', right, 'interest'),
            strip('Rate not halved', wholeRate, 'compare'),
            strip('Count not doubled', halfCount, 'compare'),
          ],
        },
      ],
      says: `Compounded semiannually, the balance is ${formatMoney(right)}. Not halving the rate gives ${formatMoney(wholeRate)}, and not doubling the count gives ${formatMoney(halfCount)}.`,
    }),
  };
}
