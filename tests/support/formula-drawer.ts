import { definitions } from '../../src/catalog/all-examples';
import { workOut } from '../../src/kit/example/evaluate';
import { oneLiners } from '../../src/export/one-liners';
import { loadSheetModel } from '../../src/catalog/sheets';

/** The spreadsheet formulas that an example offers to copy, and the note beside them. */
export async function drawerOf(id, given) {
  const worked = workOut(definitions[id], given);
  const sheet = (await loadSheetModel(id))(worked.values, worked.outcome);
  return { note: sheet.note, formulas: oneLiners(worked, sheet).map(({ formula }) => formula) };
}
