import type { Blanks } from '../kit/lesson/teaching';
import type { SlipsOf } from '../kit/slips/slip';
import { byExample } from './by-folder';

const slips = byExample(import.meta.glob<SlipsOf>('../topics/*/*/slips.ts', { import: 'default' }));
const blanks = byExample(import.meta.glob<Blanks>('../topics/*/*/lesson/blanks.ts', { import: 'default' }));

/** An example's markers, by the name of the result. */
export async function loadSlips(id: string): Promise<SlipsOf> {
  return (await slips.get(id)?.()) ?? {};
}

/** The same, with those for the figures that its lesson adds. */
export async function loadLessonSlips(id: string): Promise<SlipsOf> {
  const [ofResults, ofFigures] = await Promise.all([loadSlips(id), blanks.get(id)?.()]);
  return { ...ofResults, ...ofFigures };
}
