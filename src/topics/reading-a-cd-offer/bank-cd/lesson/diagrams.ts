import { bankCd } from '../../../../engine/savings/bank-cd';
import { Decimal } from '../../../../engine/basics/decimal';
import { daysIn } from '../../../../engine/dates/span';
import { roughGrowth } from '../../../../engine/growth/rough';
import { againstDeposit, dateOfDay, dayCount } from '../wording';
import type { ValuesOf, OutcomeOf } from '../../../../kit/example/definition';
import { money } from '../../../../kit/example/figure';
import { formatMoney } from '../../../../numbers/format';
import type { Diagram, Lane, Piece, Stop } from '../../../../kit/pictures/picture';
import { hopAlong } from '../../../../kit/pictures/hop-along';
import { upTo } from '../../../../kit/pictures/axis-marks';
import { perOutcome } from '../../../../kit/lesson/per-outcome';
import type example from '../definition';

type Values = ValuesOf<typeof example>;

export const cdOf = perOutcome((values: Values) => bankCd(values));

export function calendar(values: Values, outcome: OutcomeOf<typeof example>): Diagram {
  const cd = cdOf(values, outcome);
  const { principal } = values;
  const stops = (day: number): Stop[] => [
    { at: 0, tone: 'principal' },
    { at: day, tone: 'interest', figure: money(cd.valueOn(day)), text: dateOfDay(values, day) },
  ];
  const lane = (name: string, day: number): Lane => hopAlong(`${name}: ${dayCount(day)}`, stops(day), '');
  const earned = (day: number): string => formatMoney(cd.valueOn(day).minus(principal));
  return {
    title: `The offer, from ${dateOfDay(values, 0)}`,
    frame: () => ({
      pictures: [{ kind: 'hops', lanes: [lane('The rate’s year', 365), lane('Your term', cd.days)] }],
      says: `At this offer, the interest for 365 days is ${earned(365)}. For your term it is ${earned(cd.days)}.`,
    }),
  };
}

const MOST_SPELLS = 18;

/** Above zero is the interest, kept or forfeited. Below it is what has gone from the deposit. */
function split(earned: number, gain: number, look?: 'faint'): Piece[] {
  const kept = Math.max(gain, 0);
  return [
    { tone: 'loss', size: Math.min(gain, 0), look },
    { tone: 'interest', size: kept, look },
    { tone: 'compare', size: Math.max(earned, 0) - kept, look },
  ];
}

export function leaving(values: Values, outcome: OutcomeOf<typeof example>): Diagram {
  const cd = cdOf(values, outcome);
  const { principal, held, opened } = values;
  const spells = Math.min(cd.days, MOST_SPELLS);
  const own = Math.min(daysIn(held, opened), cd.days);
  const days = upTo(spells + 1).map((spell) => Math.round((cd.days * spell) / spells));
  // The reader's own day takes the nearest column, but never the opening's or maturity's.
  const nearest = Math.min(Math.max(Math.round((own * spells) / cd.days), 1), spells - 1);
  const start = days.includes(own) ? days.indexOf(own) : nearest;
  days[start] = own;
  const [deposit, growth, penalty] = [+principal, roughGrowth(cd.apy), +cd.penalty];
  return {
    title: 'Your gain or loss, by the day that you leave',
    steps: { count: days.length, start, name: 'date' },
    frame(step) {
      const day = days[step] ?? 0;
      const cash = cd.cashOn(day);
      const [earned, gain] = [cd.valueOn(day).minus(principal), cash.minus(principal)];
      const kept = Decimal.max(gain, 0);
      const labels = [
        gain.lt(0) && { name: 'Deposit lost', figure: money(gain.neg()) },
        gain.gte(0) && { name: 'You keep', figure: money(kept) },
        earned.gt(kept) && { name: 'Interest\nforfeited', figure: money(earned.minus(kept)) },
      ];
      const columns = days.map((each, index) => {
        if (index === step) return split(+earned, +gain).map((piece, at) => ({ ...piece, ...labels[at] }));
        const interest = deposit * (growth(each / 365) - 1);
        return split(interest, Math.max(interest - (each < cd.days ? penalty : 0), -deposit), 'faint');
      });
      const marks = days.flatMap((each, index) =>
        index % 6 && index < spells ? [] : { at: index + 0.5, text: `${each}` },
      );
      return {
        pictures: [{ kind: 'blocks', columns, focus: step, marks, axis: 'days' }],
        says: `${day < cd.days ? 'Leaving' : 'Maturity'} on ${dateOfDay(values, day)} pays ${formatMoney(cash)}, which is ${againstDeposit(gain)}.`,
      };
    },
  };
}
