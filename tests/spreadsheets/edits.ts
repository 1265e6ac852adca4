import { editTabs, readXlsx } from '../unit/export/xlsx-file';

// What a reader does to a workbook, done to its XML.

/** Types a value into a named cell. */
export function withInput(bytes, name, value) {
  const { address } = readXlsx(bytes).named[name];
  const content = typeof value === 'string' ? ` t="inlineStr"><is><t>${value}</t></is>` : `><v>${value}</v>`;
  const cell = new RegExp(`(<c r="${address}" s="\\d+").*?</c>`);
  return editTabs(bytes, (xml, tab) => (tab === 1 ? xml.replace(cell, `$1${content}</c>`) : xml));
}

/** Copies the schedule's last row down until it has `rows` rows. Every row number in it is relative. */
export function withRows(bytes, rows) {
  return editTabs(bytes, (xml, tab) => {
    if (tab !== 2) return xml;
    const end = xml.indexOf('</sheetData>');
    const last = xml.slice(xml.lastIndexOf('<row ', end), end);
    const present = Number(/\d+/.exec(last)[0]) - 1;
    const copies = Array.from({ length: Math.max(rows - present, 0) }, (_, index) =>
      last.replace(/(?<=<row r="|\b[A-Z])\d+/g, (row) => Number(row) + index + 1),
    );
    return xml.slice(0, end) + copies.join('') + xml.slice(end);
  });
}

/** Types numbers, by column, into a new last row of the third tab. */
export function withFacts(bytes, row, numbers) {
  const cells = Object.entries(numbers).map(
    ([column, value]) => `<c r="${column}${row}"><v>${value}</v></c>`,
  );
  const added = `<row r="${row}">${cells.join('')}</row></sheetData>`;
  return editTabs(bytes, (xml, tab) => (tab === 3 ? xml.replace('</sheetData>', added) : xml));
}
