import { Decimal, ONE, ZERO } from '../../../../engine/basics/decimal';
import type { Flow } from '../../../../engine/time-value/timeline';
import type { Timeline } from '../inputs';
import { valuationOf } from '../valuation';

/** For a timeline that has nothing but x. */
const STAND_IN: Flow = { when: new Decimal(2), amount: new Decimal(1000), unknown: false };

/** Each known amount by itself and without its sign. A series gives its first payment. */
function samplesOf({ flows }: Timeline): [Flow, ...Flow[]] {
  const [first = STAND_IN, ...rest] = flows.flatMap(({ when, amount, unknown }) =>
    unknown || amount.isZero() ? [] : { when, amount: amount.abs(), unknown },
  );
  return [first, ...rest];
}

export const firstSample = (timeline: Timeline): Flow => samplesOf(timeline)[0];

export function farthestSample(timeline: Timeline): Flow {
  const distance = ({ when }: Flow): number => Math.abs(+when - +timeline.at);
  return samplesOf(timeline).reduce((far, each) => (distance(each) >= distance(far) ? each : far));
}

/** What a year at the first rate adds to a dollar. */
export function yearRate(timeline: Timeline): Decimal {
  return valuationOf(timeline).path.stages[0]?.compounding.over(ONE).minus(1) ?? ZERO;
}
