import { lessonPages } from '../browser/support/site.ts';
import { firstVisit, median } from '../browser/support/weight.ts';

const COLUMNS = ['page', 'script', 'fonts', 'total'];

const row = (bytesOf) =>
  Object.fromEntries(COLUMNS.map((column) => [`${column}, kB`, Number((bytesOf(column) / 1000).toFixed(1))]));

export async function weight(page, { site }) {
  const visits = new Map();
  for (const path of lessonPages) visits.set(path, await firstVisit(page.context().browser(), site, path));
  return {
    ...Object.fromEntries([...visits].map(([path, visit]) => [path, row((column) => visit[column])])),
    median: row((column) => median([...visits.values()].map((visit) => visit[column]))),
  };
}
