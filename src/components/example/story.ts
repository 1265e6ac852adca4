import { type CollectionEntry, getEntry } from 'astro:content';
import { fileOf } from '../../catalog/all-examples';

/** An example's MDX file. `file` is the one that asked for it. */
export async function storyOf(
  id: string,
  file = fileOf(id, 'definition.ts'),
): Promise<CollectionEntry<'examples'>> {
  const story = await getEntry('examples', id);
  if (!story)
    throw new Error(`${file}: found the example "${id}"; expected its story in content/examples/${id}.mdx.`);
  return story;
}
