import type { Mark } from '../../practice/marking/mark';
import { type BlankOptions, markBlank } from '../../teaching/model/mark-blank';
import { sceneOf } from '../../teaching/model/scene';
import type { BlankMarks } from '../../teaching/model/teaching';
import type { Example } from '../runtime/example';

// The marker and the slips load with the first answer, so reading a lesson does not pay for them.

const files = import.meta.glob<BlankMarks>('../../teaching/examples/*/marks.ts', { import: 'default' });

export async function markTyped(example: Example, blank: BlankOptions, text: string): Promise<Mark> {
  const marks = await files[`../../teaching/examples/${example.definition.id}/marks.ts`]?.();
  return markBlank(sceneOf(example), marks ?? {}, blank, text);
}
