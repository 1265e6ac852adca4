import { Decimal, toCents } from '../../../../engine/basics/decimal';
import { growthAt } from '../../../../engine/growth/per-period';
import { roughGrowth } from '../../../../engine/growth/rough';
import type { Scenario } from '../inputs';
import type { OutcomeOf } from '../../../../kit/example/definition';
import { figureText, money } from '../../../../kit/example/figure';
import { working } from '../../../../kit/example/wording';
import { currency } from '../../../../numbers/currency';
import { formatCount, formatMoney, formatNumber } from '../../../../numbers/format';
import type { Diagram, Lane, Magnifier, Picture, Piece, Stop } from '../../../../kit/pictures/picture';
import type { Series } from '../../../../kit/pictures/chart';
import { curve } from '../../../../kit/pictures/curves';
import { upTo, yearMarks } from '../../../../kit/pictures/axis-marks';
import type example from '../definition';
import { aimOf } from './goal';

const MOST_STRIPS = 24;

/** Each deposit, from its own day to the end. Of many, it shows an even sample. */
export function depositStrips(values: Scenario, outcome: OutcomeOf<typeof example>): Diagram {
  const { plan, end, each } = aimOf(values, outcome);
  const total = Math.max(1, Math.floor(+end.depositCount));
  const count = Math.min(total, MOST_STRIPS);
  const numberOf = (strip: number): number => 1 + Math.round((strip * (total - 1)) / Math.max(1, count - 1));
  const paidAt = (strip: number): number => numberOf(strip) - (plan.timing === 'start' ? 1 : 0);
  const [perYear, years] = [plan.depositsPerYear, +plan.years];
  return {
    title: `The time that each deposit has to grow${count < total ? ` (${count} of ${total} shown)` : ''}`,
    steps: { count, start: 0, name: 'deposit' },
    frame(step) {
      const periods = Decimal.max(end.depositCount.minus(paidAt(step)), 0);
      const grown = toCents(each.times(growthAt(end.depositRate, periods)));
      const interest = grown.minus(each);
      const strips = upTo(count).map((strip) => {
        const from = paidAt(strip) / perYear;
        const look = strip === step ? undefined : 'faint';
        const pieces: Piece[] = [
          { tone: 'principal', size: years / 50, look },
          { tone: 'interest', size: years - from, look },
        ];
        return { from, pieces };
      });
      const magnifier: Magnifier & { at: number } = {
        at: years,
        title: `Deposit ${numberOf(step)}, at the end`,
        pieces: [
          { tone: 'principal', size: each, name: 'Paid in', figure: money(each) },
          { tone: 'interest', size: interest, name: 'Interest', figure: money(interest) },
        ],
      };
      const fate = periods.isZero()
        ? 'arrives on the last day, and earns nothing'
        : `has ${formatCount(periods.div(perYear), 'year')} left, and becomes ${formatMoney(grown)}`;
      const marks = yearMarks(plan.years).map((mark, index) => (index ? mark : { at: 0, text: 'Year 0' }));
      return {
        pictures: [{ kind: 'strips', strips, marks, magnifier }],
        says: `Deposit ${numberOf(step)} ${fate}.`,
      };
    },
  };
}

export function thereAndBack(values: Scenario, outcome: OutcomeOf<typeof example>): Diagram {
  const { plan, end, goal } = aimOf(values, outcome);
  const [present, factor] = [toCents(goal.div(end.growth)), working(end.growth, 6)];
  const time = formatCount(plan.years, 'year');
  const stops = (today: Decimal, later: Decimal): Stop[] => [
    { at: 0, tone: 'principal', figure: money(today), text: 'Today' },
    { at: 1, tone: 'answer', figure: money(later), text: `In ${time}` },
  ];
  const lanes: Lane[] = [
    {
      name: 'Future value of your start',
      stops: stops(plan.principal, toCents(end.fromPrincipal)),
      hops: [{ from: 0, to: 1, tone: 'interest', text: `× ${factor}` }],
    },
    {
      name: 'Present value of the goal',
      stops: stops(present, goal),
      hops: [{ from: 1, to: 0, tone: 'compare', text: `÷ ${factor}` }],
    },
  ];
  return {
    title: 'One factor, both ways',
    frame: () => ({
      pictures: [{ kind: 'hops', lanes }],
      says: `To the nearest ${currency.cent}, it takes ${formatMoney(present)} today to have ${formatMoney(goal)} in ${time}.`,
    }),
  };
}

const DOUBLINGS = [0, 1, 2, 3];

/** A doubling is a period at 100%. */
const multiple = roughGrowth(1);

export function doublings(_: Scenario, { results }: OutcomeOf<typeof example>): Diagram {
  const { 'doubling-time': time, 'rule-of-72': rule } = results;
  const title = 'Every doubling takes the same time';
  if (!time || !rule)
    return { title, frame: () => ({ pictures: [], says: 'At this rate it never doubles.' }) };
  const picture: Picture = {
    kind: 'lines',
    series: [
      { tone: 'interest', style: 'area', points: curve(new Decimal(3), multiple) },
      ...DOUBLINGS.slice(1).map((doubled): Series => ({
        name: `× ${multiple(doubled)}`,
        tone: 'compare',
        style: 'dashed',
        points: [
          [doubled, 0],
          [doubled, multiple(doubled)],
          [3, multiple(doubled)],
        ],
      })),
    ],
    reach: [0],
    marks: DOUBLINGS.map((at) => ({ at, text: formatNumber(time.value.times(at), 1) })),
    axis: 'years',
  };
  const says = `The rule of 72 gives ${figureText(rule)} for each doubling. The true time is ${figureText(time)}.`;
  return { title, frame: () => ({ pictures: [picture], says }) };
}
