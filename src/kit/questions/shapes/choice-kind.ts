import type { Random } from '../random';
import type { Draft, Kind, Shape } from '../question';
import type { Slip } from '../../slips/slip';

const NAMES: Record<Shape, string> = {
  compare: 'Which is larger, and why',
  estimate: 'Estimate',
  'find-error': 'Find the error',
};

/** The first edition asked only for numbers. For a second kind of one shape, spread this and rename it. */
export function choiceKind(shape: Shape, draft: Kind['draft']): Kind {
  return { id: shape, name: NAMES[shape], shape, since: 2, draft };
}

export function shuffled<Item>(items: Item[], random: Random): Item[] {
  const left = [...items];
  return items.flatMap(() => left.splice(random.whole(0, left.length - 1), 1));
}

export function slipNamed({ slips, text }: Draft, id: string): Slip {
  const slip = slips.find((each) => each.id === id);
  if (!slip) throw new Error(`There is no slip "${id}" in the question: ${text}`);
  return slip;
}
