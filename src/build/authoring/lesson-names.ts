import type { Example } from '../../islands/runtime/example';
import type { Definition } from '../../kit/example/definition';
import { sceneOf, type Variation } from '../../kit/lesson/scene';
import { expectName } from './expect-name';

/** Fails the build for a `with` that names no variation or input of the example. */
export function expectVariation(
  { definition, teaching }: Example,
  variation: Variation | undefined,
  file: string,
): void {
  if (typeof variation === 'string') expectName(teaching?.variations, variation, 'variation', file);
  else for (const name of Object.keys(variation ?? {})) expectName(definition.inputs, name, 'input', file);
}

/** Fails the build for an input that the example lacks, or for values in `is` that are not among its choices. */
export function expectChoices(
  { inputs }: Definition,
  input: string,
  is: string | undefined,
  file: string,
): void {
  const { options = [] } = expectName(inputs, input, 'input', file);
  for (const value of is?.split(' ') ?? [])
    expectName(Object.fromEntries(options), value, `${input} choice`, file);
}

const KINDS = {
  figures: ['results', 'figure'],
  words: ['words', 'wording'],
  flags: ['flags', 'flag'],
} as const;

/** Fails the build for a name that neither the outcome nor the teaching's notes have. */
export function expectNoted(
  example: Example,
  kind: keyof typeof KINDS,
  { name, with: variation }: { name: string; with?: Variation | undefined },
  file: string,
): void {
  expectVariation(example, variation, file);
  const { values, outcome } = sceneOf(example).with(variation)?.worked ?? example.worked;
  const [inOutcome, what] = KINDS[kind];
  expectName<unknown>(
    { ...outcome[inOutcome], ...example.teaching?.notes?.(values, outcome)[kind] },
    name,
    what,
    file,
  );
}
