import { Decimal, toCents, ZERO } from '../../../../engine/basics/decimal';
import { compoundBalance, SEMIANNUAL } from '../../../../engine/growth/growth';
import { roughGrowth } from '../../../../engine/growth/rough';
import { factorsOf, solveAmount } from '../../../../engine/time-value/time-value';
import { money } from '../../../../kit/example/figure';
import { workingMoney } from '../../../../kit/example/wording';
import { formatMoney, formatTerm } from '../../../../numbers/format';
import type { Diagram, Guess, Piece } from '../../../../kit/pictures/picture';
import type { OutcomeOf, ValuesOf } from '../../../../kit/example/definition';
import { curve, growthCurve } from '../../../../kit/pictures/curves';
import { columnMarks, upTo, yearMarks } from '../../../../kit/pictures/axis-marks';
import type example from '../definition';

type Values = ValuesOf<typeof example>;

export const owedAfter = ({ principal, rate }: Values, halfYears: number): Decimal =>
  compoundBalance(principal, rate, SEMIANNUAL, new Decimal(halfYears / 2));

/** At least two, as it takes two to see interest on interest. */
const halfYearsIn = (years: Decimal): number => Math.max(2, Math.floor(+years * 2));

export function debtGuess({ principal, rate, years }: Values, { results }: OutcomeOf<typeof example>): Guess {
  const answer = results.balance;
  return {
    answer,
    from: principal,
    chart: {
      kind: 'lines',
      series: [
        {
          name: 'Borrowed',
          figure: money(principal),
          tone: 'principal',
          points: curve(years, () => +principal),
        },
        {
          name: 'Owed',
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

/** Each half-year's interest alone, so that its rise is not lost beside the debt. */
export function charges(values: Values): Diagram {
  const count = halfYearsIn(values.years);
  const first = owedAfter(values, 1).minus(values.principal);
  const [plain, growth] = [+first, roughGrowth(+values.rate / 2)];
  return {
    title: 'What each half-year is charged',
    steps: { count, start: count - 1, name: 'half-year' },
    frame(step) {
      const [before, after] = [owedAfter(values, step), owedAfter(values, step + 1)];
      const charge = after.minus(before);
      const extra = charge.minus(first);
      const columns = upTo(count).map((index): Piece[] => {
        const look = index > step ? 'faint' : undefined;
        return index === step
          ? [
              { tone: 'interest', size: first, name: 'On the loan', figure: money(first) },
              { tone: 'compounding', size: extra, name: 'On unpaid\ninterest', figure: money(extra) },
            ]
          : [
              { tone: 'interest', size: plain, look },
              { tone: 'compounding', size: plain * (growth(index) - 1), look },
            ];
      });
      const marks = upTo(count).map((index) => ({ at: index + 0.5, text: `${index + 1}` }));
      return {
        pictures: [{ kind: 'blocks', columns, focus: step, marks, axis: 'half-years' }],
        says: `Half-year ${step + 1} is charged ${formatMoney(charge)}, which takes the debt from ${formatMoney(before)} to ${formatMoney(after)}.`,
      };
    },
  };
}

/** Payments, as multiples of the first half-year's interest. */
const MULTIPLES = [0, 0.5, 1, 1.5, 2, 3, 4];

function debtStack(borrowed: number, owed: number): Piece[] {
  return [
    { tone: 'principal', size: Math.min(owed, borrowed) },
    owed < borrowed
      ? { tone: 'principal', look: 'hollow', size: borrowed - owed }
      : { tone: 'interest', size: owed - borrowed },
  ];
}

export function paying({ principal, rate, years }: Values): Diagram {
  const count = halfYearsIn(years);
  const time = new Decimal(count / 2);
  const factors = factorsOf({ rate, frequency: SEMIANNUAL, years: time, perYear: 2, timing: 'end' });
  const charge = principal.times(factors.periodRate);
  const [start, growth] = [+principal, roughGrowth(factors.periodRate)];
  return {
    title: 'The debt, as you raise the payment',
    steps: { count: MULTIPLES.length, start: 1, name: 'amount' },
    frame(step) {
      const multiple = MULTIPLES[step] ?? 0;
      const payment = charge.times(multiple);
      const left = solveAmount(
        'future',
        { present: principal, payment: payment.neg(), future: ZERO },
        factors,
      );
      const owed = toCents(Decimal.max(left.neg(), 0));
      const change = owed.minus(principal);
      const labels = [
        { name: 'Loan', figure: money(Decimal.min(owed, principal)) },
        { name: change.lt(0) ? 'Repaid' : 'Unpaid\ninterest', figure: money(change.abs()) },
      ];
      const columns = upTo(count).map((index) =>
        debtStack(start, Math.max(0, start * (1 + (1 - multiple) * (growth(index) - 1)))),
      );
      columns.push(debtStack(start, +owed).map((piece, index) => ({ ...piece, ...labels[index] })));
      const covers = multiple < 1 ? 'falls short of' : multiple > 1 ? 'is more than' : 'exactly covers';
      const pays = step
        ? `${workingMoney(payment)} every half-year ${covers} the interest.`
        : 'With no payment, all the interest piles up.';
      return {
        pictures: [
          {
            kind: 'blocks',
            columns,
            // A debt that soars would flatten the other frames, so the scale is held only so far.
            top: start * Math.min(growth(count), 3),
            marks: columnMarks(time, SEMIANNUAL),
            axis: 'years',
          },
        ],
        says: `${pays} After ${formatTerm(time)} you owe ${owed.isZero() ? 'nothing' : formatMoney(owed)}.`,
      };
    },
  };
}
