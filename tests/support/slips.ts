import { definitions } from '../../src/catalog/all-examples';
import { loadLessonSlips, loadSlips } from '../../src/catalog/slips';

const loadedBy = async (load) =>
  Object.fromEntries(await Promise.all(Object.keys(definitions).map(async (id) => [id, await load(id)])));

/** Every example's markers, by its id. */
export const exampleSlips = await loadedBy(loadSlips);

/** The same, with those of the lessons' blanks. */
export const lessonSlips = await loadedBy(loadLessonSlips);
