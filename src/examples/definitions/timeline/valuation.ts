import { type Valuation, valueTimeline } from '../../../engine/timeline';
import { NoAnswer } from '../../model/definition';
import type { Timeline } from './inputs';

/** A timeline's results, pictures, lesson and workbook share what is worked out from it. */
export function onceEach<Made>(make: (timeline: Timeline) => Made): (timeline: Timeline) => Made {
  const made = new WeakMap<Timeline, Made>();
  return (timeline) => {
    const known = made.get(timeline) ?? make(timeline);
    made.set(timeline, known);
    return known;
  };
}

export const valuationOf = onceEach((timeline): Valuation => {
  const valuation = valueTimeline(timeline.flows, timeline.rates, timeline.at);
  if (!valuation.ok) {
    throw new NoAnswer(
      'flows',
      'The x that you pay is worth just as much as the x that you receive, so x drops out of the equation. Change the date or the size of one of them.',
    );
  }
  return valuation;
});
