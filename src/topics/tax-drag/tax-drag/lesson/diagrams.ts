import { Decimal, ZERO } from '../../../../engine/basics/decimal';
import { annualYield, compoundBalance, SEMIANNUAL } from '../../../../engine/growth/growth';
import { roughGrowth } from '../../../../engine/growth/rough';
import { afterTax } from '../../../../engine/growth/tax';
import { money } from '../../../../kit/example/figure';
import { formatMoney, formatTerm } from '../../../../numbers/format';
import type { Diagram, Guess, Piece } from '../../../../kit/pictures/picture';
import type { OutcomeOf, ValuesOf } from '../../../../kit/example/definition';
import { growthCurve } from '../../../../kit/pictures/curves';
import { upTo, yearMarks } from '../../../../kit/pictures/axis-marks';
import { taxedYearlyAt } from '../../shared/taxed-yearly';
import type example from '../definition';

type Values = ValuesOf<typeof example>;

/** Yearly tax leaves this much of the APY, and the account compounds once a year at that. */
const keptYield = ({ rate, tax }: Values): Decimal => afterTax(annualYield(rate, SEMIANNUAL), tax);

export function endGuess(values: Values, { results }: OutcomeOf<typeof example>): Guess {
  const { principal, rate, years } = values;
  const answer = results['yearly-balance'];
  return {
    answer,
    from: principal,
    chart: {
      kind: 'lines',
      series: [
        {
          name: 'No tax',
          figure: results['untaxed-balance'],
          tone: 'compare',
          style: 'dashed',
          points: growthCurve(principal, rate, SEMIANNUAL, years),
        },
        {
          name: 'Taxed yearly',
          figure: answer,
          tone: 'interest',
          points: growthCurve(principal, keptYield(values), 1, years),
        },
      ],
      yKind: 'money',
      marks: yearMarks(years),
      axis: 'years',
    },
  };
}

const stack = (kept: number, paid: number, lost: number, look?: Piece['look']): Piece[] => [
  { tone: 'interest', size: kept, look },
  { tone: 'compare', size: paid, look },
  { tone: 'compounding', size: lost, look },
];

const NAMES = ['You keep', 'Tax paid', 'Never earned'];

/** All the interest that an untaxed account would earn, split three ways. */
export function bites(values: Values): Diagram {
  const { principal, rate, tax, years } = values;
  const count = Math.max(1, Math.ceil(+years));
  const [start, share] = [+principal, +tax / (1 - +tax)];
  const [untaxed, taxed] = [roughGrowth(rate, SEMIANNUAL), roughGrowth(keptYield(values))];
  return {
    title: 'Where the untaxed account’s interest goes',
    steps: { count, start: count - 1, name: 'year' },
    frame(step) {
      const time = Decimal.min(step + 1, years);
      const { balance, kept, paid } = taxedYearlyAt(values, time);
      const before = taxedYearlyAt(values, new Decimal(step));
      // Nothing is lost until a year's tax has been paid, though rounding three figures could leave a cent.
      const lost = !step
        ? ZERO
        : compoundBalance(principal, rate, SEMIANNUAL, time).minus(balance).minus(paid);
      const figures = [kept, paid, lost].map(money);
      const columns = upTo(count).map((year) => {
        if (year === step)
          return stack(+kept, +paid, +lost).map((piece, index) => ({
            ...piece,
            name: NAMES[index],
            figure: figures[index],
          }));
        const at = Math.min(year + 1, +years);
        const gain = start * (taxed(at) - 1);
        return stack(
          gain,
          gain * share,
          start * (untaxed(at) - 1) - gain * (1 + share),
          year > step ? 'faint' : undefined,
        );
      });
      const [keptNow, paidNow] = [kept.minus(before.kept), paid.minus(before.paid)];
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
