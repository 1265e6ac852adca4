import type { SheetOf } from '../kit/sheets/sheet';
import { byExample } from './by-folder';

const loaders = byExample(import.meta.glob<SheetOf>('../topics/*/*/sheet.ts', { import: 'default' }));

export function hasSheetModel(id: string): boolean {
  return loaders.has(id);
}

export async function loadSheetModel(id: string): Promise<SheetOf> {
  const load = loaders.get(id);
  if (load) return load();
  throw new Error(
    `Example "${id}" has no src/topics/<slug>/${id}/sheet.ts, so it has no workbook. docs/spreadsheets.md says how to write one.`,
  );
}
