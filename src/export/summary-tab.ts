import { columnWidth, gridCell, type GridCell, HEADING, type Style, type Tab } from './grid';
import { choicesOf, type NamedCell } from './sheet-names';

const SUMMARY = 'Example';

export interface SummaryCell extends NamedCell {
  /** Shown beside the value. */
  remark?: string | undefined;
  remarkFormula?: string | undefined;
  /** An input that formulas read. */
  changeable?: boolean;
}

export interface Summary {
  title: string;
  link: string;
  sections: [heading: string, cells: SummaryCell[]][];
  notes: string[];
}

const REMARK_WIDTH = 50;
const LINE_HEIGHT = 15;

const CHANGEABLE: Style = { backgroundColor: '#FBEBB5', borderStyle: 'thin', borderColor: '#8D8576' };
const TOP: Style = { alignVertical: 'top' };
const MUTED: Style = { ...TOP, textColor: '#645D52' };

/** Programs do not all make a row taller to fit its text, and none does for a merged cell. */
function wrapped(text: string, width: number): Style {
  return { ...TOP, wrap: true, height: Math.max(Math.ceil(text.length / width), 1) * LINE_HEIGHT + 2 };
}

function cellRow({
  label,
  value,
  formula,
  remark,
  remarkFormula,
  changeable,
  input,
}: SummaryCell): GridCell[] {
  const cell = gridCell(value, formula, { ...TOP, align: 'right', ...(changeable && CHANGEABLE) });
  return [
    gridCell(label, undefined, TOP),
    { ...cell, choices: changeable ? choicesOf(input) : undefined },
    gridCell(remark ?? '', remarkFormula, {
      ...MUTED,
      align: 'left',
      indent: 1,
      ...wrapped(remark ?? '', REMARK_WIDTH),
    }),
  ];
}

/** The first tab, and the address of each named cell on it. */
export function summaryTab({ title, link, sections, notes }: Summary): [Tab, Map<string, string>] {
  const cells = sections.flatMap(([, each]) => each);
  const widths = [
    columnWidth(
      cells.map(({ label }) => label),
      24,
    ),
    columnWidth(
      cells.flatMap(({ value, unanswered = '', input }) => [value, unanswered, ...(choicesOf(input) ?? [])]),
      18,
    ),
    REMARK_WIDTH,
  ];
  const lineLength = widths.reduce((sum, width) => sum + width);
  const paragraph = (text: string, style?: Style): [GridCell, null, null] => [
    gridCell(text, undefined, { columnSpan: 3, ...wrapped(text, lineLength), ...style }),
    null,
    null,
  ];
  const heading = (text: string): GridCell[] =>
    [text, '', ''].map((each) => gridCell(each, undefined, HEADING));

  const [address, ...rest] = paragraph(link, { textColor: '#1B58A5', textDecoration: { underline: true } });
  const rows: Tab['rows'] = [
    paragraph(title, { fontWeight: 'bold', fontSize: 15, height: 24 }),
    [{ ...address, link }, ...rest],
  ];
  const names = new Map<string, string>();
  for (const [name, section] of sections) {
    rows.push([], heading(name));
    for (const cell of section) {
      rows.push(cellRow(cell));
      if (names.has(cell.name)) throw new Error(`The sheet "${title}" has two cells named "${cell.name}".`);
      names.set(cell.name, `${SUMMARY}!$B$${rows.length}`);
    }
  }
  rows.push([], heading('Notes'), ...notes.map((note) => paragraph(note)));
  return [{ name: SUMMARY, widths, rows }, names];
}
