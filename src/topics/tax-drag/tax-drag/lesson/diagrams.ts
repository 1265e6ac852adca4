import { Decimal, toCents, ZERO } from '../../../../engine/basics/decimal';
import { compoundBalance, SEMIANNUAL } from '../../../../engine/growth/growth';
import { taxedYearlyFactor, taxTaken } from '../../../../engine/growth/tax';
import { money } from '../../../../kit/example/figure';
import { formatMoney, formatTerm } from '../../../../numbers/format';
import type { Diagram, Guess, Piece } from '../../../../kit/pictures/picture';
import { resultOf, type ValuesOf, type OutcomeOf } from '../../../../kit/example/definition';
import { curve } from '../../../../kit/pictures/curves';
import { upTo, yearMarks } from '../../../../kit/pictures/axis-marks';
import type example from '../definition';

export type Values = ValuesOf<typeof example>;

/** With tax taken yearly: the interest kept, and the tax paid, by the given time. */
export function keptAndPaid({ principal, rate, tax }: Values, time: Decimal): [kept: Decimal, paid: Decimal] {
  const gain = principal.times(taxedYearlyFactor(rate, tax, time).minus(1));
  return [toCents(gain.plus(principal)).minus(principal), taxTaken(gain, tax)];
}

/** A year's growth without tax and with it, for the ink. */
function yearlyFactors({ rate, tax }: Values): [untaxed: number, taxed: number] {
  const untaxed = (1 + +rate / 2) ** 2;
  return [untaxed, 1 + (untaxed - 1) * (1 - +tax)];
}

export function endGuess(values: Values, outcome: OutcomeOf<typeof example>): Guess {
  const { principal, years } = values;
  const [start, [untaxed, taxed]] = [+principal, yearlyFactors(values)];
  const answer = money(resultOf(outcome, 'yearly-balance'));
  return {
    answer,
    from: principal,
    chart: {
      kind: 'lines',
      series: [
        {
          name: 'No tax',
          figure: money(resultOf(outcome, 'untaxed-balance')),
          tone: 'compare',
          style: 'dashed',
          points: curve(years, (time) => start * untaxed ** time),
        },
        {
          name: 'Taxed yearly',
          figure: answer,
          tone: 'interest',
          points: curve(years, (time) => start * taxed ** time),
        },
      ],
      yKind: 'money',
      marks: yearMarks(years),
      axis: 'years',
    },
  };
}

const stack = (kept: number, paid: number, lost: number, isAhead = false): Piece[] => [
  { tone: 'interest', size: kept, look: isAhead ? 'faint' : undefined },
  { tone: 'compare', size: paid, look: isAhead ? 'faint' : undefined },
  { tone: 'compounding', size: lost, look: isAhead ? 'faint' : undefined },
];

const NAMES = ['You keep', 'Tax paid', 'Never earned'];

/** All the interest that an untaxed account would earn, split three ways. */
export function bites(values: Values): Diagram {
  const { principal, rate, tax, years } = values;
  const count = Math.max(1, Math.ceil(+years));
  const [start, share, end, [untaxed, taxed]] = [
    +principal,
    +tax / (1 - +tax),
    +years,
    yearlyFactors(values),
  ];
  return {
    title: 'Where the untaxed account’s interest goes',
    steps: { count, start: count - 1, name: 'year' },
    frame(step) {
      const time = Decimal.min(step + 1, years);
      const [kept, paid] = keptAndPaid(values, time);
      const [keptBefore, paidBefore] = keptAndPaid(values, new Decimal(step));
      // Nothing is lost until a year's tax has been paid, though rounding three figures could leave a cent.
      const lost = !step
        ? ZERO
        : compoundBalance(principal, rate, SEMIANNUAL, time).minus(principal).minus(kept).minus(paid);
      const figures = [kept, paid, lost].map(money);
      const columns = upTo(count).map((year) => {
        if (year === step)
          return stack(+kept, +paid, +lost).map((piece, index) => ({
            ...piece,
            name: NAMES[index],
            figure: figures[index],
          }));
        const at = Math.min(year + 1, end);
        const gain = start * (taxed ** at - 1);
        return stack(gain, gain * share, start * (untaxed ** at - 1) - gain * (1 + share), year > step);
      });
      const [keptNow, paidNow] = [kept.minus(keptBefore), paid.minus(paidBefore)];
      return {
        pictures: [
          {
            kind: 'blocks',
            columns,
            focus: step,
            marks: yearMarks(new Decimal(count)).flatMap(({ at, text }) =>
              +at >= 1 && Number.isInteger(+at) ? { at: +at - 0.5, text } : [],
            ),
            axis: 'years',
            magnifier: {
              title: `The bite from year ${step + 1}’s interest`,
              pieces: [
                { tone: 'interest', size: keptNow, name: 'You keep', figure: money(keptNow) },
                { tone: 'compare', size: paidNow, name: 'Tax', figure: money(paidNow) },
              ],
            },
          },
        ],
        says: rate.lt(0)
          ? `At a negative rate the tax is a refund on the loss: ${formatMoney(paid.abs())} after ${formatTerm(time)}.`
          : `After ${formatTerm(time)} you have paid ${formatMoney(paid)} in tax. Left in the account, it would have earned ${formatMoney(lost)}.`,
      };
    },
  };
}
