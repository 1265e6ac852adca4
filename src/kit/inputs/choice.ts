import type { Input, InputOptions } from './input';

/** One of a few values. A link carries the value; the label is what the sentence reads. */
export function choiceInput<const Value extends string | number>(
  options: InputOptions,
  choices: [value: Value, label: string][],
): Input<Value> {
  return {
    ...options,
    kind: 'choice',
    options: choices.map(([value, label]) => [String(value), label]),
    read(text) {
      const typed = text.trim().toLowerCase();
      const match = choices.find(
        ([value, label]) => String(value) === typed || label.toLowerCase() === typed,
      );
      if (match) return { ok: true, value: match[0] };
      return {
        ok: false,
        message: `That is not one of the choices: ${choices.map(([, label]) => label).join(', ')}.`,
      };
    },
    show: String,
    write: String,
    inFormula: String,
  };
}
