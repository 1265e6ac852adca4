import { examplePages, lessonWith, open } from '../browser/support/site.ts';
import { casesFor, everyCase } from '../support/example-cases.ts';
import { timeEdits } from './timing.ts';

const ids = examplePages.map((path) => path.split('/')[2]);
const rounded = (value) => Number(value.toFixed(1));

function openInLesson(page, id, query = '') {
  const inputs = [...new URLSearchParams(query)].map(([name, text]) => [`${id}.${name}`, text]);
  return open(page, `${lessonWith(id)}?${new URLSearchParams(inputs)}#${id}`);
}

/** Every example in its lesson, beside the baseline. */
export async function edits(page) {
  const cases = [...ids.map((id) => [id, '']), ...everyCase('timedEdits').map(([id, edit]) => [id, ...edit])];
  const rows = {};
  for (const [id, query, name = query] of cases) {
    await openInLesson(page, id, query);
    const { median, early, baseline } = await timeEdits(page, id);
    rows[`${id} ${name}`] = {
      'edit ms': rounded(median),
      'baseline ms': rounded(baseline),
      'times baseline': rounded(median / baseline),
      'first 60 edits, ms': rounded(early),
    };
  }
  return rows;
}

/** The same table at one and at ten times the rows. */
export async function scaling(page) {
  const session = await page.context().newCDPSession(page);
  const cases = [
    ['cd', 'method=ledger&frequency=365&years=10', 3650],
    ['cd', 'method=ledger&frequency=365&years=100', 36500],
    ['mortgage', 'schedule=weekly&years=5', 260],
    ['mortgage', 'schedule=weekly&years=50', 2600],
    ['mortgage', 'schedule=weekly&years=5', 260, 'all rows open'],
    ['mortgage', 'schedule=weekly&years=50', 2600, 'all rows open'],
  ];
  const rows = [];
  for (const [id, query, length, view = 'by year'] of cases) {
    await openInLesson(page, id, query);
    // A lesson folds its table away, and a closed one would not be laid out.
    await page.locator(`#${id}`).getByText('The whole table').click();
    if (view !== 'by year') await page.getByRole('button', { name: /^Show all/ }).click();
    const { median } = await timeEdits(page, id);
    await session.send('HeapProfiler.collectGarbage');
    const { usedSize, embedderHeapUsedSize } = await session.send('Runtime.getHeapUsage');
    rows.push({
      id,
      view,
      rows: length,
      'edit ms': rounded(median),
      'heap MB': rounded((usedSize + embedderHeapUsedSize) / 1e6),
    });
  }
  return rows;
}

const MOST = 'principal=1000000000000&face=1000000000000&income=1000000000000&years=100&frequency=365';

/** The longest term and the most rows that each example allows. */
export async function largest(page) {
  const rows = {};
  for (const id of ids) {
    await openInLesson(page, id, casesFor(id).largest ?? MOST);
    const { median, worst } = await timeEdits(page, id);
    rows[id] = { 'edit ms': rounded(median), 'worst ms': rounded(worst) };
  }
  return rows;
}
