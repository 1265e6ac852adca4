import { file, glob } from 'astro/loaders';
import { z } from 'astro/zod';
import { defineCollection } from 'astro:content';

const page = z.object({ title: z.string(), description: z.string() });

const mdxIn = (folder: string): ReturnType<typeof glob> =>
  glob({ pattern: '*.mdx', base: `./content/${folder}` });

export const collections = {
  lessons: defineCollection({
    loader: mdxIn('lessons'),
    schema: page.extend({
      order: z.number(),
      /** The heading under which the home page lists it. */
      part: z.string().default('More lessons'),
      /** The example whose numbers the prose follows, if not the first. */
      example: z.string().optional(),
      minutes: z.number(),
      objectives: z.array(z.string()).min(1),
      /** Slugs of earlier lessons. */
      prerequisites: z.array(z.string()),
      slips: z.array(z.string()).min(1),
    }),
  }),
  examples: defineCollection({ loader: mdxIn('examples'), schema: page }),
  pages: defineCollection({ loader: mdxIn('pages'), schema: page }),
  glossary: defineCollection({
    loader: file('./content/pages/glossary.yaml'),
    schema: z.object({
      term: z.string(),
      /** Other names by which the search finds it. */
      also: z.array(z.string()).default([]),
      meaning: z.string(),
      lesson: z.string(),
    }),
  }),
};
