import { evaluate, fieldTexts } from '../../src/kit/example/evaluate';

const DAY = 86_400_000;

function movedDates({ year, month, day }) {
  return [6, -6, 36, -36].map((months) => {
    const time = Date.UTC(year, month - 1 + months, day ?? 1);
    return [new Date(time).toISOString().slice(0, day ? 10 : 7), (time - Date.UTC(1899, 11, 30)) / DAY];
  });
}

/** Each as the text of a link, and as what is typed into the cell. */
function newValues({ kind, options }, value) {
  if (options) return options.map(([text]) => [text, Number(text) || text]);
  if (kind === 'date' || kind === 'month') return movedDates(value);
  if (kind === 'span' && value.months)
    return [value.months + 12, value.months * 2].map((months) => [`${months}m`, months]);
  const numbers = { years: [+value + 1, value - 1, value * 2], number: [value * 2] }[kind] ?? [];
  return numbers.filter((number) => number > 0).map((number) => [String(number), number]);
}

/** A term a year longer or shorter or doubled, a date moved by months or years, and every choice in a list. */
export function ordinaryChanges(definition, base) {
  const texts = fieldTexts(definition, base);
  const { values } = evaluate(definition, texts).worked;
  return Object.entries(definition.inputs)
    .filter(([name, input]) => !['solve', 'given'].includes(name) && input.usedWhen?.(texts) !== false)
    .flatMap(([name, input]) =>
      newValues(input, values[name])
        .filter(([text]) => text !== input.write(values[name]))
        .map(([text, typed]) => ({
          change: { [name]: text },
          cell: name.replaceAll('-', '_') + (input.kind === 'span' ? '_months' : ''),
          typed,
        })),
    );
}
