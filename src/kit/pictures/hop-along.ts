import type { Hop, Lane, Stop } from './picture';
import type { Ink } from './ink';

/** A lane with a hop from each stop to the next. `texts` labels them in turn, or all alike. */
export function hopAlong(
  name: string,
  stops: Stop[],
  texts: string | string[],
  tone: Ink['tone'] = 'interest',
): Lane {
  const hops = stops.slice(1).map(({ at, look }, index): Hop => ({
    from: stops[index]?.at ?? at,
    to: at,
    tone,
    look,
    text: typeof texts === 'string' ? texts : texts[index],
  }));
  return { name, stops, hops };
}
