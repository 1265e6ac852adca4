import type { Definition } from '../kit/example/definition';
import { workOut } from '../kit/example/evaluate';
import type { Texts } from '../kit/inputs/input';
import { fromDollars } from '../numbers/dollar-text';
import { tableCsv } from './csv';
import { loadSheetModel } from '../catalog/sheets';

/** Plain data, so that it can be sent to a worker. */
export interface FileOrder {
  id: string;
  texts: Texts;
  title: string;
  link: string;
  /** A table's name asks for that table as CSV; without one the file is the workbook. */
  table?: string | undefined;
}

export async function makeFile(
  definition: Definition,
  { id, texts, title, link, table }: FileOrder,
): Promise<Blob> {
  const worked = workOut(definition, texts);
  const { values, outcome } = worked;
  if (table) {
    const rows = outcome.tables[table];
    if (!rows) throw new Error(`Example "${id}" has no table "${table}" for these inputs.`);
    return new Blob([tableCsv(outcome, rows)], { type: 'text/csv;charset=utf-8' });
  }
  const [model, { layOutWorkbook }, { writeXlsx }] = await Promise.all([
    loadSheetModel(id),
    import('./workbook'),
    import('./xlsx'),
  ]);
  return writeXlsx(layOutWorkbook(worked, model(values, outcome), fromDollars(title), link));
}
