import { jsx } from 'astro/jsx-runtime';
import { builtExample } from '../build/authoring/built-example';
import type { Example } from '../islands/runtime/example';

/** What every author component is told: the MDX file it stands in, for build errors. */
export interface FileScope {
  file: string;
}

/** How a lesson keeps a long list of steps from being a wall of text. */
export interface StepsLayout {
  /** For a lesson that has just walked through them. */
  foldSteps?: boolean | undefined;
  /** Puts the main chart after this many. */
  chartAfterStep?: number | undefined;
}

/** What the components of an example's story are told. */
export interface StoryScope extends FileScope, StepsLayout {
  example: Example;
  /** An embed's script has no tools or downloads. */
  embedded?: boolean;
  inLesson?: boolean;
}

/** What the components of a lesson's prose are told, and the prop by which an author names another example. */
export interface LessonScope extends FileScope {
  lessonExample: string;
  of?: string | undefined;
}

/** The props of an island that stands in a lesson's prose. */
export function outsideScope({ lessonExample, of, file }: LessonScope): StoryScope & { outside: true } {
  return { example: builtExample(of ?? lessonExample, file), file, outside: true };
}

type Components = Record<string, unknown>;

/** Hands each component the scope as props, so that an author never repeats the example's id. */
export function withScope<Scope extends FileScope>(components: Components, scope: Scope): Components {
  return Object.fromEntries(
    Object.entries(components).map(([name, component]) => [
      name,
      (props: object) => jsx(component, { ...props, ...scope }),
    ]),
  );
}
