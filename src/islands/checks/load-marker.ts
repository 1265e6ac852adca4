import type { Mark } from '../../practice/marking/mark';
import { type BlankOptions, markBlank } from '../../practice/marking/mark-blank';
import { sceneOf } from '../../kit/lesson/scene';
import { loadLessonSlips } from '../../catalog/slips';
import type { Example } from '../runtime/example';

// The marker and the slips load with the first answer, so reading a lesson does not pay for them.

export async function markTyped(example: Example, blank: BlankOptions, text: string): Promise<Mark> {
  return markBlank(sceneOf(example), await loadLessonSlips(example.definition.id), blank, text);
}
