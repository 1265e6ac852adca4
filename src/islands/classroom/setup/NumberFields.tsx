import type { ComponentChildren, JSX } from 'preact';
import { freshSeed, writeSeed } from '../../../practice/drawing/seed';
import { Problem, type Setup, TextField } from './controls';

/** The title and the seed, with a page's own fields between them. */
export function NumberFields({
  children,
  ...setup
}: Setup<'title' | 'seed'> & { children: ComponentChildren }): JSX.Element {
  const problems: Record<string, string | undefined> = setup.problems;
  return (
    <>
      <div class="setup-fields">
        <TextField {...setup} name="title" label="Title" />
        {children}
        <TextField {...setup} name="seed" label="Seed" />
        <button type="button" onClick={() => setup.set({ seed: writeSeed(freshSeed()) })}>
          New numbers
        </button>
      </div>
      {['title', 'count', 'versions', 'seed'].map((name) => (
        <Problem name={name} problem={problems[name]} />
      ))}
    </>
  );
}
