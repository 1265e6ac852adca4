import { type Valuation, valueTimeline } from '../../../engine/timeline';
import { NoAnswer } from '../../model/definition';
import type { Timeline } from './inputs';

const valuations = new WeakMap<Timeline, Valuation>();

/** Worked out once for the results, the picture and the workbook. */
export function valuationOf(timeline: Timeline): Valuation {
  const known = valuations.get(timeline);
  if (known) return known;
  const valuation = valueTimeline(timeline.flows, timeline.rates, timeline.at);
  if (!valuation.ok) {
    throw new NoAnswer(
      'flows',
      'The x that you pay is worth just as much as the x that you receive, so x drops out of the equation. Change the date or the size of one of them.',
    );
  }
  valuations.set(timeline, valuation);
  return valuation;
}
