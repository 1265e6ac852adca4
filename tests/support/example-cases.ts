import { existsSync, globSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

// The checks that run over every example take what is particular to one from the default export of
// tests/topics/<slug>/<id>.cases.ts. The file and each field are optional: a check that needs one says so.
// The benchmarks load these files in plain Node, so their imports end in `.ts` and they import nothing from src/.
const FIELDS = [
  // { label: end }: where a chart's series ends, unless a result is named after it ("Taxable" ends at `taxable` or
  // `taxable-balance`). An end names a result or an input, or works the value out from them, as `(of) => …`, or is the
  // `{ reason }` why no result matches. A chart with a marker ends there. A bar is checked if it is listed, and
  // `marked` is the reader's bar.
  'chartEnds',
  // { key: reason }: formulas that state something other than arithmetic.
  'notArithmetic',
  // [query]: links that show a formula which the seeded inputs miss, or that once showed a false line.
  'formulaLinks',
  // [[result, read?]]: the results that the last problems in keys.ts give. `read(answer, values, problem)` does to the
  // calculator's answer what the problem's note says to.
  'keysGive',
  // [inputs]: combinations that changing one input at a time would miss, for the workbooks and the keys.
  'combined',
  // [[inputs, change]]: a workbook is downloaded at `inputs`, and then one cell is changed.
  'cellEdits',
  // { input: arbitrary }: fast-check texts for the inputs that are lists of rows.
  'rowInputs',
  // [query]: links at which the charts' labels are hardest to fit on a phone.
  'crowdedCharts',
  // [[query, name?]]: links at which the benchmark times an edit, besides the defaults.
  'timedEdits',
  // query: the longest term and the most rows, for the benchmark, where its usual inputs are not those.
  'largest',
];

const byId = new Map();
for (const file of globSync('tests/topics/*/*.cases.ts').sort()) {
  const [slug, id] = file.replace('.cases.ts', '').split(/[/\\]/).slice(2);
  if (!existsSync(`src/topics/${slug}/${id}/definition.ts`))
    throw new Error(`${file} is named for no example in src/topics/${slug}/.`);
  const { default: cases } = await import(pathToFileURL(file).href);
  const unknown = Object.keys(cases).find((field) => !FIELDS.includes(field));
  if (unknown) throw new Error(`${file}: found "${unknown}"; expected one of ${FIELDS.join(', ')}.`);
  byId.set(id, cases);
}

export const casesFor = (id) => byId.get(id) ?? {};

/** Every entry of a field that is a list, as `[id, entry]`. */
export const everyCase = (field) =>
  [...byId].flatMap(([id, cases]) => (cases[field] ?? []).map((entry) => [id, entry]));
