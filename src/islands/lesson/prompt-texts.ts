import type { Texts } from '../../kit/inputs/input';
import { fieldTexts } from '../../kit/example/evaluate';
import { sceneOf, type Variation } from '../../kit/lesson/scene';
import type { Example } from '../runtime/example';

export interface PromptOptions {
  /** Changes the reader's own numbers. */
  with?: Variation | undefined;
  /** Sets these, and puts the rest back to their defaults. */
  set?: Texts | undefined;
}

/** The fields as a prompt would leave them. Undefined if that has no answer, or would change nothing. */
export function promptTexts(example: Example, prompt: PromptOptions): Texts | undefined {
  const { definition, worked } = example;
  if (!prompt.with) return fieldTexts(definition, prompt.set);
  const scene = sceneOf(example);
  const changes = scene.with(prompt.with) && scene.changes(prompt.with);
  if (!changes) return undefined;
  const isChange = ([name, text]: [string, string]): boolean =>
    definition.inputs[name]?.write(worked.values[name]) !== text;
  return Object.entries(changes).some(isChange)
    ? fieldTexts(definition, { ...example.texts, ...changes })
    : undefined;
}
