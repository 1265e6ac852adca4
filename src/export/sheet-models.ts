import type { SheetModel } from '../examples/sheets/sheet';

const files = import.meta.glob<SheetModel>('../examples/definitions/*/sheet.ts', { import: 'default' });

const fileOf = (id: string): (typeof files)[string] | undefined =>
  files[`../examples/definitions/${id}/sheet.ts`];

export function hasSheetModel(id: string): boolean {
  return Boolean(fileOf(id));
}

export async function loadSheetModel(id: string): Promise<SheetModel> {
  const load = fileOf(id);
  if (load) return load();
  throw new Error(
    `Example "${id}" has no src/examples/definitions/${id}/sheet.ts, so it has no workbook. docs/spreadsheets.md says how to write one.`,
  );
}
