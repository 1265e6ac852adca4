import type { JSX } from 'preact';
import type { ExampleLink } from '../../numbers/reading';
import { sitePath } from '../runtime/site-path';

/** Leads to another example. From an embed it opens a new tab. */
export function ExampleButton({ label, example, inputs }: ExampleLink): JSX.Element {
  const query = new URLSearchParams(inputs).toString();
  const isFramed = typeof window !== 'undefined' && window.parent !== window;
  return (
    <a
      class="button"
      href={sitePath(`/examples/${example}/`) + (query && `?${query}`)}
      target={isFramed ? '_blank' : undefined}
    >
      {label}
    </a>
  );
}
