import * as fc from 'fast-check';
import { evaluate, fieldTexts } from '../../src/kit/example/evaluate';
import { arbitraryInputs } from './arbitrary-inputs';

/** An example worked out at its defaults, at `links` and at seeded inputs, less those that have no answer. */
export async function seededExamples(definition, count, links = []) {
  const linked = ['', ...links].map((link) => Object.fromEntries(new URLSearchParams(link)));
  const seeded = count ? await fc.sample(arbitraryInputs(definition), { numRuns: count }) : [];
  return [...linked, ...seeded].flatMap((given) => {
    const { worked } = evaluate(definition, fieldTexts(definition, given));
    return worked ? { worked, link: `?${new URLSearchParams(given)}` } : [];
  });
}
