import type { Definition } from '../../kit/example/definition';
import { mapInputs } from '../../kit/example/evaluate';
import { linkQuery } from '../../kit/example/link';
import type { Texts } from '../../kit/inputs/input';

/** A prompt that was pressed, and has not been undone. */
export interface Trial {
  /** The prompt's options, which tell it from the others. */
  prompt: string | undefined;
  before: Texts;
  after: Texts;
}

export interface Standing {
  /** The reader's own numbers: what they had, and what they have typed since. */
  own: Texts;
  /** Whether the page is as the prompt left it. */
  isUnedited: boolean;
}

/** Where a trial stands at these texts. Undefined once nothing of it is left to undo. */
export function standingOf(
  definition: Definition,
  { before, after }: Trial,
  texts: Texts,
): Standing | undefined {
  const query = linkQuery(definition, texts);
  if (query === linkQuery(definition, after)) return { own: before, isUnedited: true };
  const own = mapInputs(definition, (_, name) => (texts[name] === after[name] ? before : texts)[name] ?? '');
  // An empty query is Reset.
  return query && query !== linkQuery(definition, own) ? { own, isUnedited: false } : undefined;
}
