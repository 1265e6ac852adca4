/** Far inside a cent, the sixth place of a price, or the fourth of a percent. */
const tolerance = (wanted) => Math.max(1e-9, Math.abs(wanted) * 1e-11);

function agree(got, wanted) {
  if (typeof got !== 'number' || typeof wanted !== 'number') return (got ?? '') === (wanted ?? '');
  return Math.abs(got - wanted) <= tolerance(wanted);
}

export const errorCells = ({ tabs }) =>
  Object.entries(tabs).flatMap(([tab, cells]) =>
    [...cells].flatMap(([address, { value }]) =>
      /^(#|Err:)/.test(value) ? `${tab}!${address} is ${value}` : [],
    ),
  );

/** What the schedule says beside its headings. */
export const tableWarning = ({ tabs }) =>
  [...'ABCDEFGHIJ'].map((letter) => tabs.Schedule.get(`${letter}1`)).find((cell) => cell?.formula)?.value;

/** Where a recalculated workbook differs from the engine's values, which are those stored in `expected`. */
export function differences(recalculated, expected) {
  const found = errorCells(recalculated);
  const ranOut = tableWarning(recalculated)?.startsWith('This table stops early');
  const compare = (place, got, wanted) =>
    agree(got, wanted) || found.push(`${place} is ${got} in LibreOffice, and ${wanted} in the engine`);
  for (const [name, { formula, value }] of Object.entries(expected.named))
    if (formula && !(ranOut && name === 'rows_status')) compare(name, recalculated.named[name]?.value, value);
  const [got, wanted] = [recalculated.tabs.Schedule, expected.tabs.Schedule];
  // A table that has run out is right as far as it goes, and says so beside its headings.
  const isCompared = (address) => !ranOut || (got.has(address) && !/^[A-Z]1$/.test(address));
  for (const address of new Set([...got.keys(), ...wanted.keys()]))
    if ((got.get(address)?.formula || wanted.get(address)?.formula) && isCompared(address))
      compare(`Schedule!${address}`, got.get(address)?.value, wanted.get(address)?.value);
  return found.slice(0, 5);
}
