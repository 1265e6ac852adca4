import { definitions } from '../../../src/catalog/all-examples';
import { makeFile } from '../../../src/export/make-file';

/** The bytes of a download: the workbook, or a table's CSV if `order` names one. */
export async function exampleFile(id, texts = {}, order = {}) {
  const link = `https://example.org/examples/${id}/`;
  const file = await makeFile(definitions[id], { id, texts, title: id, link, ...order });
  return new Uint8Array(await file.arrayBuffer());
}
