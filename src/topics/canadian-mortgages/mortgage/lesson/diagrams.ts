import { Decimal, ONE } from '../../../../engine/basics/decimal';
import { equivalentRate } from '../../../../engine/growth/equivalent-rate';
import { SCHEDULES } from '../../../../engine/loans/mortgage';
import { owedAfter } from '../../../../engine/loans/payoff';
import { growthAt } from '../../../../engine/growth/per-period';
import { roughGrowth } from '../../../../engine/growth/rough';
import { money, percent } from '../../../../kit/example/figure';
import { formatAmount, formatCount, formatMoney } from '../../../../numbers/format';
import type { Diagram, Lane, Piece, Stop } from '../../../../kit/pictures/picture';
import type { Ink } from '../../../../kit/pictures/ink';
import { type ValuesOf, type OutcomeOf } from '../../../../kit/example/definition';
import { hopAlong } from '../../../../kit/pictures/hop-along';
import { upTo } from '../../../../kit/pictures/axis-marks';
import { yearNumbers } from '../../../../kit/subjects/mortgage/year-numbers';
import type example from '../definition';

type Values = ValuesOf<typeof example>;
type Found = OutcomeOf<typeof example>;

/** The Canadian rate for a month, whatever the example's schedule and compounding. */
export function monthlyRate({ rate, frequency, schedule }: Values, { results }: Found): Decimal {
  const isOwn = frequency === 2 && schedule === 'monthly';
  return isOwn ? results['period-rate'].value : equivalentRate(rate, 2, 12);
}

export function sixHops(values: Values, outcome: Found): Diagram {
  const { principal, rate } = values;
  const [target, monthly] = [principal.times(rate.div(2).plus(1)), monthlyRate(values, outcome)];
  return {
    title: 'Half a year with nothing paid',
    steps: { count: 6, start: 5, name: 'month' },
    frame(step) {
      const month = step + 1;
      const owedAt = (periodRate: Decimal): Decimal => principal.times(growthAt(periodRate, month));
      const [right, divided] = [owedAt(monthly), owedAt(rate.div(12))];
      const lane = (name: string, owed: Decimal, tone: Ink['tone']): Lane =>
        hopAlong(
          name,
          upTo(7).map((at): Stop => ({
            at,
            figure: at === month ? money(owed) : undefined,
            look: at > month ? 'faint' : undefined,
          })),
          '',
          tone,
        );
      const ends = [
        { at: 0, tone: 'principal', figure: money(principal) },
        { at: 6, figure: money(target) },
      ] satisfies Stop[];
      return {
        pictures: [
          {
            kind: 'hops',
            lanes: [
              hopAlong('One hop at half the rate', ends, ''),
              lane('Six at the equivalent rate', right, 'interest'),
              lane('Six at a twelfth of the rate', divided, 'alternative'),
            ],
          },
        ],
        says:
          month < 6
            ? `After ${formatCount(new Decimal(month), 'month')}, the equivalent rate has reached ${formatMoney(right)}, on its way to ${formatMoney(target)}.`
            : `The equivalent rate lands exactly on ${formatMoney(target)}. A twelfth of the yearly rate ends ${formatMoney(divided.minus(target).abs())} above it.`,
      };
    },
  };
}

/** The first payment of each year. The split comes from a closed form, so its labels are round. */
export function split({ principal, schedule, extra }: Values, { results }: Found): Diagram {
  const { perYear } = SCHEDULES[schedule];
  const [periodRate, payment] = [results['period-rate'].value, results.payment.value.plus(extra)];
  const payments = +results.payments.value;
  const years = Math.max(Math.ceil(payments / perYear), 1);
  const paidIn = (year: number): Decimal =>
    year * perYear + 1 < payments ? payment : results['last-payment'].value;
  // The part that repays the debt grows at the loan's own rate.
  const [firstRepaid, growth] = [+payment - +principal * +periodRate, roughGrowth(periodRate)];
  const chargedIn = (year: number): number => {
    const charged = Math.min(+payment - firstRepaid * growth(year * perYear), +payment);
    return periodRate.lt(0) ? charged : Math.max(charged, 0);
  };
  return {
    title: 'The first payment of each year',
    steps: { count: years, start: 0, name: 'year' },
    frame(focus) {
      const owed = owedAfter({ principal, payment, periodRate }, focus * perYear).clamp(0, principal);
      const [interest, paid] = [owed.times(periodRate), paidIn(focus)];
      const share = paid.isZero() ? paid : interest.div(paid).toDecimalPlaces(2);
      const columns = upTo(years).map((year): Piece[] => {
        if (year === focus)
          return [
            { tone: 'interest', size: interest, name: 'Interest', figure: percent(share) },
            {
              tone: 'principal',
              size: paid.minus(interest),
              name: 'Repays',
              figure: percent(ONE.minus(share)),
            },
          ];
        const look = year > focus ? 'faint' : undefined;
        return [
          { tone: 'interest', size: chargedIn(year), look },
          { tone: 'principal', size: +paidIn(year) - chargedIn(year), look },
        ];
      });
      const about = (amount: Decimal): string => formatAmount(amount.toSignificantDigits(3));
      return {
        pictures: [{ kind: 'blocks', columns, focus, marks: yearNumbers(years), axis: 'year' }],
        says: `Year ${focus + 1} starts with about ${about(owed)} owed, so about ${about(interest)} of the ${formatMoney(paid)} payment is interest.`,
      };
    },
  };
}

export function afterTheTerm({ principal }: Values, { results }: Found): Diagram {
  const [paid, interest] = [results['term-paid'].value, results['term-interest'].value];
  const owed = results['term-balance'].value;
  const repaid = principal.minus(owed);
  return {
    title: 'When the term ends',
    frame: () => ({
      pictures: [
        {
          kind: 'strips',
          strips: [
            {
              name: 'You have paid',
              figure: money(paid),
              pieces: [
                { tone: 'principal', size: Decimal.min(repaid, paid) },
                { tone: 'interest', size: interest, name: 'Interest' },
              ],
            },
            {
              name: 'You borrowed',
              figure: money(principal),
              pieces: [
                { tone: 'principal', size: repaid },
                { tone: 'principal', look: 'hollow', size: owed, name: 'Still owed' },
              ],
            },
          ],
        },
      ],
      key: [
        { tone: 'principal', name: 'Off the debt' },
        { tone: 'interest', name: 'Interest' },
      ],
      says: `The interest so far is ${formatMoney(interest)}. The debt has come down by ${formatMoney(repaid)}, which leaves ${formatMoney(owed)}.`,
    }),
  };
}

export function thirteenth(): Diagram {
  const year: Piece = { tone: 'principal', size: 12 };
  const more: Piece = { tone: 'alternative', size: 1 };
  return {
    title: 'One year of payments',
    frame: () => ({
      pictures: [
        {
          kind: 'strips',
          strips: [
            { name: 'Monthly: 12 payments', pieces: [year], cell: 1 },
            { name: 'Bi-weekly: 26 smaller ones', pieces: [year], cell: 12 / 26 },
            { name: 'Accelerated: 26 halves', pieces: [year, more], cell: 0.5 },
          ],
        },
      ],
      says: 'Plain bi-weekly cuts about the same money into more pieces. Twenty-six halves make 13 monthly payments instead of 12.',
    }),
  };
}
