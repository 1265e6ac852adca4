import { definitions } from '../../catalog/all-examples';
import type { Definition } from '../../kit/example/definition';
import { workOut, type Worked } from '../../kit/example/evaluate';
import type { Texts } from '../../kit/inputs/input';
import type { Example } from '../../islands/runtime/example';
import { createStore } from '../../islands/runtime/store';
import { teachings } from '../../catalog/all-teachings';
import { expectName } from './expect-name';
import { filledTypeset } from '../typeset/formula-templates';

function definitionOf(id: string, file: string): Definition {
  return expectName(definitions, id, 'example', file);
}

/** An example at its defaults, as the built page shows it. */
export function builtExample(id: string, file: string): Example {
  return createStore(definitionOf(id, file), filledTypeset(id), teachings[id]).example;
}

export type AuthoredInputs = Record<string, string | number>;

/** Works an example out for inputs written in MDX, and fails the build if they are wrong. */
export function workAuthored(
  id: string,
  authored: AuthoredInputs,
  file: string,
): { given: Texts; worked: Worked } {
  const definition = definitionOf(id, file);
  const given = Object.fromEntries(Object.entries(authored).map(([name, value]) => [name, String(value)]));
  for (const name of Object.keys(given)) expectName(definition.inputs, name, 'input', file);
  try {
    return { given, worked: workOut(definition, given) };
  } catch (cause) {
    throw new Error(`${file}: ${(cause as Error).message}`, { cause });
  }
}
