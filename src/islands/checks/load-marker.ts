import type { Mark } from '../../practice/marking/mark';
import { type BlankOptions, markBlank } from '../../practice/marking/mark-blank';
import { sceneOf } from '../../kit/lesson/scene';
import { blankLoaders } from '../../catalog/blanks';
import type { Example } from '../runtime/example';

// The marker and the slips load with the first answer, so reading a lesson does not pay for them.

export async function markTyped(example: Example, blank: BlankOptions, text: string): Promise<Mark> {
  const marks = await blankLoaders.get(example.definition.id)?.();
  return markBlank(sceneOf(example), marks ?? {}, blank, text);
}
