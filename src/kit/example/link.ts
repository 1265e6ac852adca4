import type { Definition } from './definition';
import { fieldTexts, readField } from './evaluate';
import type { Input, Texts } from '../inputs/input';

// `prefix` is "cd." on a lesson, where several examples share the address, and empty elsewhere.

/** Field texts from a link. A bad value is kept, so that its field can show it with the reason. */
export function readLink(definition: Definition, params: URLSearchParams, prefix = ''): Texts {
  const given: Texts = {};
  for (const [name, { kind }] of Object.entries(definition.inputs)) {
    const text = params.get(prefix + name);
    // In a link written by hand, the plus of "99-16+" arrives as a space.
    if (text !== null) given[name] = kind === 'price' ? text.replace(/(-\d\d) $/, '$1+') : text;
  }
  return fieldTexts(definition, given);
}

function linkText(input: Input<unknown>, text: string): string {
  const reading = readField(input, text);
  if (!reading.ok) return text;
  const written = input.write(reading.value);
  // "7 months" has no finite decimal, so it travels as typed.
  return /\.\d{11}/.test(written) ? text : written;
}

/** Sets this example's parameters, leaving out defaults and leaving other parameters alone. */
export function writeLink(
  definition: Pick<Definition, 'inputs'>,
  texts: Texts,
  params: URLSearchParams,
  prefix = '',
): URLSearchParams {
  for (const [name, input] of Object.entries(definition.inputs)) {
    const text = linkText(input, texts[name] ?? input.initial);
    if (text === input.initial) params.delete(prefix + name);
    else params.set(prefix + name, text);
  }
  return params;
}

/** "?rate=5&years=3", or nothing at the defaults. */
export function linkQuery(definition: Definition, texts: Texts, prefix = ''): string {
  const query = writeLink(definition, texts, new URLSearchParams(), prefix).toString();
  return query && `?${query}`;
}
