import { type Valuation, valueTimeline } from '../../../engine/time-value/timeline';
import { NoAnswer } from '../../../kit/example/definition';
import { onceEach } from './once-each';
import type { Timeline } from './inputs';

/** A timeline's results, pictures, lesson and workbook share what is worked out from it. */
export const valuationOf = onceEach((timeline: Timeline): Valuation => {
  const valuation = valueTimeline(timeline.flows, timeline.rates, timeline.at);
  if (!valuation.ok) {
    throw new NoAnswer<Timeline>(
      'flows',
      'The x that you pay is worth just as much as the x that you receive or owe, so x drops out of the equation. Change the date or the size of one of them.',
    );
  }
  return valuation;
});
