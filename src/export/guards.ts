import type { Schedule } from '../kit/sheets/sheet';
import { type NamedCell, rewrite } from './sheet-names';

// A cell with no answer shows words. MIN, SUM and ">" would take those for a number without complaint, so each cell
// that depends on it checks first, and repeats the words.

export const COMPLETE = 'is complete';
export const TOO_SHORT = 'needs more rows';

const saysWords = (name: string): string =>
  name === 'rows_status' ? `rows_status<>"${COMPLETE}"` : `ISTEXT(${name})`;

function readBy(formula: string): { names: string[]; readsRows: boolean } {
  const found = { names: new Array<string>(), readsRows: false };
  rewrite(
    formula,
    (name) => (found.names.push(name), name),
    (name) => ((found.readsRows = true), name),
  );
  return found;
}

function scheduleNames({ columns }: Schedule): string[] {
  return Object.values(columns)
    .flatMap((column) => (typeof column === 'string' ? column : [column.formula, column.opening]))
    .flatMap((formula) => readBy(formula ?? '').names)
    .filter((name) => name !== 'rows_needed');
}

export interface Guards {
  /** The cell's formula, showing words where it would show an error or a figure from too few rows. */
  guarded(cell: NamedCell): string;
  /** When a schedule of fixed rows has nothing to show, if that can happen. */
  noTable: string | undefined;
}

/** `unguarded` names the cells whose own formulas pass words on. */
export function guardsOf(cells: NamedCell[], schedule: Schedule, unguarded: string[] = []): Guards {
  const byName = new Map(cells.map((cell) => [cell.name, cell]));
  const inTable = scheduleNames(schedule);
  const known = new Map<string, string[]>();

  function reads({ name, formula = '' }: NamedCell): string[] {
    if (unguarded.includes(name)) return [];
    const { names, readsRows } = readBy(formula);
    if (name === 'rows_needed') return [...names, ...inTable];
    if (!readsRows || name === 'rows_status') return names;
    return [...names, ...(schedule.rows ? ['rows_status'] : inTable)];
  }

  /** Every cell at or before this one where words can start. */
  function sources(name: string): string[] {
    const cell = byName.get(name);
    if (!cell) return [];
    const startsHere = cell.unanswered || name === 'rows_status' || unguarded.includes(name);
    const found = known.get(name) ?? [
      ...new Set(reads(cell).flatMap(sources)),
      ...(startsHere ? [name] : []),
    ];
    known.set(name, found);
    return found;
  }

  /** A source repeats the words of those before it, so only the last need checking. */
  function toCheck(names: string[]): string[] {
    const all = [...new Set(names.flatMap(sources))];
    return all.filter((name) => !all.some((other) => other !== name && sources(other).includes(name)));
  }

  const tableChecks = toCheck(inTable).map(saysWords);
  return {
    noTable: tableChecks.length ? `OR(${tableChecks.join(', ')})` : undefined,
    guarded(cell) {
      const { name, formula = '', unanswered } = cell;
      if (!unanswered && /\bNA\(\)/.test(formula))
        throw new Error(`The cell "${name}" can have no answer, and needs words to show then.`);
      return toCheck(reads(cell)).reduceRight(
        (otherwise, source) => `IF(${saysWords(source)}, ${source}, ${otherwise})`,
        unanswered ? `IFERROR(${formula}, "${unanswered}")` : formula,
      );
    },
  };
}
