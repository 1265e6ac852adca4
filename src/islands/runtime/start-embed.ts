import type { Definition } from '../../examples/model/definition';
import { findAll } from './dom';
import type { Part } from './example';
import { mountExample } from './mount';

async function loadView(part: string): Promise<Part> {
  return (await import(`../views/${part.replace('views/', '')}.tsx`)).default;
}

export function startEmbed(definition: Definition): void {
  // The rest of the site does not belong inside the frame.
  for (const link of findAll<HTMLAnchorElement>(document, 'a[href^="/"]')) link.target = '_blank';
  for (const root of findAll(document, '[data-example]')) void mountExample(root, definition, loadView);
}
