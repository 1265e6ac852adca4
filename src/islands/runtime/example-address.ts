import { withBook } from '../../kit/example/book';
import { linkQuery } from '../../kit/example/link';
import type { Example } from './example';
import { sitePath } from './site-path';

/**
 * The link to an example with its present inputs: in its lesson when it stands in one, else on its own page.
 * Built from state, because the address bar is written late.
 */
export function exampleAddress({ definition, texts }: Example, step?: number): string {
  const { id } = definition;
  const prefix = document.getElementById(id)?.dataset.linkPrefix;
  const path = location.pathname.replace(sitePath('/embed/'), sitePath('/examples/'));
  const anchor = step ? `#${id}-step-${step}` : prefix ? `#${id}` : '';
  return withBook(new URL(path + linkQuery(definition, texts, prefix) + anchor, location.href)).href;
}
