import type { Definition } from '../../kit/example/definition';
import { shrinkIfAsked } from '../sharing/small-embed';
import { findAll } from './dom';
import type { Part } from './example';
import { mountExample } from './mount';

export function startEmbed(definition: Definition, views: Record<string, Part>): void {
  const loadView = async (part: string): Promise<Part> =>
    views[part.replace('views/', '')] ?? Promise.reject(new Error(`The embed has no ${part}.`));
  // The rest of the site does not belong inside the frame.
  for (const link of findAll<HTMLAnchorElement>(document, 'a[href^="/"]')) link.target = '_blank';
  for (const root of findAll(document, '[data-example]'))
    void shrinkIfAsked(root, () => mountExample(root, definition, loadView));
}
