import { type Decimal, toCents } from '../../../../engine/basics/decimal';
import type { Values } from '../inputs';
import { type Key, KEY_NAMES, KEYS } from '../../../../kit/subjects/time-value/key-names';
import { bySign } from '../../../../kit/example/wording';
import { formatCount, formatMoney, formatPercent } from '../../../../numbers/format';
import type { Diagram, Lane } from '../../../../kit/pictures/picture';
import { type OutcomeOf } from '../../../../kit/example/definition';
import { cashFlowLane, type CashFlows, MOST_ARROWS } from '../../../../kit/pictures/cash-flows';
import { hopAlong } from '../../../../kit/pictures/hop-along';
import { upTo } from '../../../../kit/pictures/axis-marks';
import { answered } from '../answered';
import type example from '../definition';

/** The term of the second deal, whose N the reader works out. */
export const OTHER_YEARS = 7;

function flowsOf({ n, pv, pmt, fv, timing }: Values, sign = 1): CashFlows {
  return { periods: n, present: pv.times(sign), payment: pmt.times(sign), future: fv.times(sign), timing };
}

function moves(amount: Decimal, when: string): string {
  const size = formatMoney(amount.abs());
  return bySign(
    toCents(amount),
    `you receive ${size} ${when}, so it is positive and points up`,
    `nothing moves ${when}, so it is 0`,
    `you pay ${size} ${when}, so it is negative and points down`,
  );
}

/** The timeline, filled in a key at a time. The unknown comes last. */
export function keyByKey(values: Values, outcome: OutcomeOf<typeof example>): Diagram {
  const keys = answered(values, outcome);
  const { n, iy, pv, pmt, fv, solve, timing } = keys;
  const meanings: Record<Key, string> = {
    n: `the line is ${formatCount(n, 'period')} long`,
    iy: `money moves along the line at ${formatPercent(iy)} a year`,
    pv: moves(pv, 'now'),
    pmt: moves(pmt, `at the ${timing} of each period`),
    fv: moves(fv, 'at the finish'),
  };
  const order = [...KEYS.filter((key) => key !== solve), solve];
  const fewer = n.gt(MOST_ARROWS) && !pmt.isZero() ? ' There are more payments than arrows.' : '';
  return {
    title: 'The five keys, on a timeline',
    steps: { count: order.length, start: order.length - 1, name: 'key' },
    frame(step) {
      const key = order[step] ?? solve;
      const isIn = (each: Key): boolean => order.indexOf(each) <= step;
      const lane = cashFlowLane(flowsOf(keys), (amount) =>
        isIn(({ present: 'pv', payment: 'pmt', future: 'fv' } as const)[amount]),
      );
      const stops = lane.stops.map((stop) =>
        stop.text && stop.at ? { ...stop, text: `N = ${isIn('n') ? stop.text : '?'}` } : stop,
      );
      const name = `I/Y = ${isIn('iy') ? formatPercent(iy) : '?'}`;
      return {
        pictures: [{ kind: 'hops', lanes: [{ ...lane, name, stops }] }],
        key: [
          { name: 'PV', tone: 'principal' },
          { name: 'PMT', tone: 'alternative' },
          { name: 'FV', tone: 'interest' },
        ],
        says: `${key === solve ? 'Compute' : 'Enter'} ${KEY_NAMES[key]}: ${meanings[key]}.${key === 'pmt' ? fewer : ''}`,
      };
    },
  };
}

export function bothSides(values: Values, outcome: OutcomeOf<typeof example>): Diagram {
  const keys = answered(values, outcome);
  const lanes = [
    { ...cashFlowLane(flowsOf(keys)), name: 'As you see it' },
    { ...cashFlowLane(flowsOf(keys, -1)), name: 'As the other side sees it' },
  ];
  return {
    title: 'One deal, two pockets',
    frame: () => ({
      pictures: [{ kind: 'hops', lanes }],
      says: 'What one side pays, the other receives. Either picture will do, but never half of each.',
    }),
  };
}

/** Weekly hops can still be told apart. */
const MOST_HOPS = 52;

function yearLane(name: string, perYear: Decimal, text: string, tone: 'interest' | 'alternative'): Lane {
  const count = Math.min(+perYear, MOST_HOPS);
  const stops = upTo(count + 1).map((index) => ({
    at: index / count,
    tone,
    text: index ? (index === count ? '1 year' : '') : '0',
  }));
  return hopAlong(name, stops, text, tone);
}

export function twoClocks(values: Values, outcome: OutcomeOf<typeof example>): Diagram {
  const { iy, py, cy } = answered(values, outcome);
  const lanes = [
    yearLane(`C/Y = ${cy}: compounding`, cy, formatPercent(iy.div(cy)), 'interest'),
    yearLane(`P/Y = ${py}: payment periods`, py, 'i', 'alternative'),
  ];
  const fewer = py.gt(MOST_HOPS) || cy.gt(MOST_HOPS) ? ` At most ${MOST_HOPS} hops are drawn.` : '';
  return {
    title: 'One year, cut two ways',
    frame: () => ({
      pictures: [{ kind: 'hops', lanes }],
      says: `The calculator finds the rate i that makes ${formatCount(py, 'hop')} below come to the same as ${formatCount(cy, 'hop')} above.${fewer}`,
    }),
  };
}
