import { jsx } from 'astro/jsx-runtime';
import type { Example } from '../islands/runtime/example';

/** What every author component is told: the MDX file it stands in, for build errors. */
export interface FileScope {
  file: string;
}

/** What the components of an example's story are told. */
export interface StoryScope extends FileScope {
  example: Example;
  /** An embed's script has no tools or downloads. */
  embedded?: boolean;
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
