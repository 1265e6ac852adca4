import { joinRows } from '../../src/kit/inputs/rows/row-text';
import { answered, pastedRows, typedRows } from '../../src/kit/inputs/rows/typed-rows';

/**
 * What comes of typing or pasting text into a list, and giving these answers: `{ link, note }`, `{ asks, answers }`
 * or `{ refused }`, which is also for a row that the editor marks.
 */
export const entering =
  (input, entry) =>
  (text, ...labels) => {
    let found = typedRows(text, input.row, entry);
    for (const label of labels)
      found = answered(found, found.doubts[0].answers.find(([each]) => each === label)[1]);
    const [doubt] = found.doubts ?? [];
    if (doubt) return { asks: doubt.question, answers: doubt.answers.map(([label]) => label) };
    const rows = found.table ? pastedRows(found, input.row, entry) : found;
    const reading = rows.ok ? input.read(joinRows(rows.value)) : rows;
    return reading.ok
      ? { link: input.write(reading.value), note: rows.note }
      : { refused: reading.message, rows: rows.value };
  };
