import type { ComponentType } from 'preact';
import type { Definition, InputName } from '../../kit/example/definition';
import type { Evaluation, Worked } from '../../kit/example/evaluate';
import type { Texts } from '../../kit/inputs/input';
import type { Some } from '../../numbers/reading';
import type { Teaching } from '../../kit/lesson/teaching';

/** Gives a formula's typeset HTML. The build fills the slots here; the browser fills them in the page. */
export interface Typeset {
  (formula: string, slot: (name: string) => string | undefined): string;
  /** Present in the reader's notation, where a sentence must change with its formula. */
  reword?(text: string): string;
  /** Why the formulas are not in the reader's notation. */
  note?: string;
}

/** A step's sentence, in the letters of its formula. */
export const inLetters = (text: string, typeset?: Typeset): string => typeset?.reword?.(text) ?? text;

export interface Ghost {
  worked: Worked;
  isDragging: boolean;
}

/** One example on a page, as its islands see it. */
export interface Example<Of extends Definition = Definition> {
  definition: Of;
  texts: Record<InputName<Of>, string>;
  readings: Evaluation['readings'];
  /** The inputs worked out or, while one is refused, those from before the reader began to type it. */
  worked: Worked<Of>;
  /** False while an input is refused: `worked` then belongs to earlier inputs. */
  current: boolean;
  /** The input being typed in, whose half-typed text is not yet scolded. */
  typing?: string | undefined;
  typeset: Typeset;
  /** Loaded only where the page has prose, diagrams or checks outside the example's root. */
  teaching?: Teaching | undefined;
  /** Where the charts were before a slider or a prompt moved them. */
  ghost?: Ghost | undefined;
  /** True of the copy that a prompt compares with, which is not the page's own state. */
  isAside?: boolean;
  set(changes: Some<InputName<Of>, string>, typing?: string): void;
  /** As `set`, for a slider, and leaves a ghost. With no changes it ends the drag. */
  drag(changes?: Texts): void;
}

export type PartProps<Own = unknown> = Own & { example: Example };

/** For a view of one example: `ViewProps<typeof definition>`. */
export interface ViewProps<Of extends Definition> {
  example: Example<Of>;
}

/** An island of an example. Its own props come from the page as JSON. */
export type Part = ComponentType<PartProps<never>> & {
  /** All that it depends on. An island that lists this is redrawn only when some of it changes. */
  watches?(props: PartProps<never>): unknown[];
};

export interface Condition {
  input?: string | undefined;
  /** Choice values, separated by spaces. Without them, the condition is that the input is in use. */
  is?: string | undefined;
  flag?: string | undefined;
  not?: boolean | undefined;
  /** An input in the passage. While it is refused the passage shows, or its message could not be seen. */
  orRefused?: string | undefined;
}

export function holds(
  { input, is, flag = '', not = false, orRefused = '' }: Condition,
  example: Pick<Example, 'definition' | 'texts' | 'readings' | 'worked'>,
): boolean {
  if (example.readings[orRefused]?.ok === false) return true;
  const met = input
    ? (is?.split(' ').includes(example.texts[input] ?? '') ??
      example.definition.inputs[input]?.usedWhen?.(example.texts) !== false)
    : example.worked.outcome.flags[flag];
  return Boolean(met) !== not;
}
