import { type Decimal, trim } from '../engine/basics/decimal';
import type { Worked } from '../kit/example/evaluate';
import type { Figure } from '../kit/example/figure';
import type { Sheet, SheetValue } from '../kit/sheets/sheet';
import { cellName, inputCells, named, resultCells, rewrite, workingCells } from './sheet-names';

export interface CopyableFormula {
  label: string;
  /** With its "=", commas and decimal points. */
  formula: string;
  /** What it comes to. */
  figure: Figure;
}

/** All that a spreadsheet keeps of a typed number. */
const SHEET_DIGITS = 15;

function numberText(value: Decimal): string {
  const twelfths = trim(value.times(12));
  // Seven months has no finite decimal.
  if (value.precision() > SHEET_DIGITS && twelfths.isInteger() && !trim(value).times(4).isInteger())
    return `(${twelfths.toFixed()}/12)`;
  return value.toSignificantDigits(SHEET_DIGITS).toFixed();
}

function literal(value: SheetValue): string {
  if (typeof value === 'string') return `"${value.replaceAll('"', '""')}"`;
  if ('kind' in value) return numberText(value.value);
  // DATE means the same in every region, which a typed date does not.
  return `DATE(${value.year}, ${value.month}, ${'day' in value ? value.day : 1})`;
}

/** The example's one-line formulas with the present numbers in. */
export function oneLiners(worked: Worked, sheet: Sheet): CopyableFormula[] {
  const cells = [...inputCells(worked), ...resultCells(worked, sheet), ...workingCells(sheet)];
  const known = new Map(cells.map((cell) => [cell.name, cell]));
  return sheet.oneLiners.map(([gives, template]) => {
    const filled = rewrite(
      template,
      (name, offset) => {
        const text = literal(named(known, name).value);
        return text.startsWith('-') && /[-+*/^]/.test(template.charAt(offset - 1)) ? `(${text})` : text;
      },
      (column) => named(new Map(), column),
    );
    const { label, value } = typeof gives === 'string' ? named(known, cellName(gives)) : gives;
    // A deposit of nothing would otherwise read "-0".
    return { label, formula: `=${filled.replace(/, -0(?![.\d])/g, ', 0')}`, figure: value as Figure };
  });
}
