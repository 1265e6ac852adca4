import type { Reading } from '../../numbers/reading';
import { refuse } from '../../numbers/typed-text';
import type { Inputs, ValuesOf } from '../example/definition';
import type { Texts } from './input';

/** Every input's value, in use or not, with defaults for the texts that are missing. Or the first refusal, by its label. */
export function readAll<Declared extends Inputs>(
  inputs: Declared,
  texts: Texts,
): Reading<ValuesOf<Declared>> {
  const values: Record<string, unknown> = {};
  for (const [name, input] of Object.entries(inputs)) {
    const reading = input.read(texts[name] ?? input.initial);
    if (!reading.ok) return refuse(`${input.label}: ${reading.message}`);
    values[name] = reading.value;
  }
  return { ok: true, value: values as ValuesOf<Declared> };
}
