import type { Worked } from '../kit/example/evaluate';
import { count } from '../kit/example/figure';
import type { Sheet } from '../kit/sheets/sheet';
import type { Workbook } from './grid';
import { COMPLETE, guardsOf, TOO_SHORT } from './guards';
import { lookupTab } from './lookup-tab';
import { rowsNeeded, SCHEDULE, scheduleColumns, scheduleTab } from './schedule-tab';
import {
  cellName,
  choicesOf,
  inputCells,
  named,
  type NamedCell,
  resultCells,
  rewrite,
  workingCells,
} from './sheet-names';
import { type SummaryCell, summaryTab } from './summary-tab';
import { currency } from '../numbers/currency';

const HAS_ROWS = `rows_needed<COUNTA(${SCHEDULE}!$A:$A)`;

const precisionNote = (): string =>
  `A spreadsheet keeps about 15 digits, so a very large figure can differ from the site’s in its last places. One ROUND inside another makes an exact half ${currency.cent} go up, as it does on the site.`;

const listed = (items: string[], type: Intl.ListFormatType): string =>
  new Intl.ListFormat('en-US', { type }).format(items);

/** How many rows the schedule needs, and whether it has them. */
function rowCells({ schedule }: Sheet, { outcome }: Worked): NamedCell[] {
  if (!schedule.rows) return [];
  const needed = count(rowsNeeded(schedule, outcome));
  const { formula, until, ended } = schedule.rows;
  return [
    { name: 'rows_needed', label: until ? 'Rows needed, at most' : 'Rows needed', formula, value: needed },
    {
      name: 'rows_status',
      label: 'The schedule',
      formula: `IF(${ended ? `OR(${HAS_ROWS}, ${ended})` : HAS_ROWS}, "${COMPLETE}", "${TOO_SHORT}")`,
      value: COMPLETE,
    },
  ];
}

function rowsNote({ schedule }: Sheet, inputs: NamedCell[]): string[] {
  const setBy = schedule.rows?.setBy.map(cellName) ?? [];
  const labels = inputs.filter(({ name }) => setBy.includes(name)).map(({ label }) => `“${label}”`);
  if (!labels.length) return [];
  return [
    `The number of rows on the ${SCHEDULE} tab is fixed by ${listed(labels, 'conjunction')}. Spare rows go blank. If it runs out, it says so: copy its last row down.`,
  ];
}

function inputRemark({ name, label, value, input }: NamedCell, isRead: boolean, { schedule }: Sheet): string {
  if (!isRead) return 'To change this, download again from the link above.';
  const choices = choicesOf(input);
  const remarks = [
    input?.kind === 'years' && label !== 'Years' && 'In years.',
    choices && `${typeof value === 'string' ? 'Choose' : 'Times a year:'} ${listed(choices, 'disjunction')}.`,
    schedule.rows?.setBy.map(cellName).includes(name) && 'Sets the number of rows.',
  ];
  return remarks.filter(Boolean).join(' ');
}

/** Lays an example out as tabs of cells: inputs as constants, and all else as formulas over them. */
export function layOutWorkbook(worked: Worked, sheet: Sheet, title: string, link: string): Workbook {
  const { outcome } = worked;
  const read = new Set<string>();
  const use = (name: string): string => (read.add(name), name);

  const columns = scheduleColumns(sheet.schedule);
  const [ownResults, ownWorking] = [
    resultCells(worked, sheet),
    [...workingCells(sheet), ...rowCells(sheet, worked)],
  ];
  const { guarded, noTable } = guardsOf(
    [...ownResults, ...ownWorking],
    sheet.schedule,
    sheet.unguarded?.map(cellName),
  );
  const resolve = (cell: NamedCell): SummaryCell => {
    const formula = rewrite(guarded(cell), use, (name) => {
      const { letter } = named(columns, name);
      return `${SCHEDULE}!$${letter}:$${letter}`;
    });
    return { ...cell, formula };
  };
  const [remarkFormula, remark] = sheet.caveat ?? [];
  const results = ownResults
    .map(resolve)
    .map((cell, index) => (index ? cell : { ...cell, remark, remarkFormula }));
  const working = ownWorking.map(resolve);
  const schedule = scheduleTab(sheet.schedule, outcome, noTable, use);
  const inputs = inputCells(worked).map((cell): SummaryCell => {
    const changeable = read.has(cell.name);
    return { ...cell, changeable, remark: inputRemark(cell, changeable, sheet) };
  });

  const sections: [string, SummaryCell[]][] = [
    ['Inputs', inputs],
    ['Results', results],
    ['Working', working],
  ];
  const [summary, cellNames] = summaryTab({
    title,
    link,
    sections: sections.filter(([, cells]) => cells.length),
    notes: [
      'Change any shaded cell and the rest follows. The link above opens the example with the numbers as downloaded.',
      ...rowsNote(sheet, inputs),
      ...(sheet.workbookNote ? [sheet.workbookNote] : []),
      `As downloaded: ${outcome.convention}`,
      precisionNote(),
    ],
  });
  const [lookup, rangeNames = []] = sheet.lookup ? lookupTab(sheet.lookup) : [];
  const names = new Map([...cellNames, ...rangeNames]);
  for (const name of read) named(names, name);
  return { tabs: [summary, schedule, ...(lookup ? [lookup] : [])], names };
}
