import { NoAnswer } from '../example/definition';
import type { Worked } from '../example/evaluate';
import type { Figure } from '../example/figure';
import { outcomeFrom } from '../example/outcome';
import type { Texts } from '../inputs/input';
import type { Notes, Teaching } from './teaching';

/** Other inputs than the reader's: some given outright, or the name of one of the teaching's variations. */
export type Variation = string | Record<string, string | number>;

/** A worked example as a lesson's prose sees it. Each name is looked up in the outcome, and then in the notes. */
export interface Scene {
  worked: Worked;
  figure(name: string): Figure | undefined;
  words(name: string): string | undefined;
  flag(name: string): boolean;
  /** The field texts that a variation changes. */
  changes(variation: Variation): Texts | undefined;
  /** Undefined when the varied inputs are out of range, or have no answer. */
  with(variation: Variation | undefined): Scene | undefined;
}

const scenes = new WeakMap<Worked, Scene>();

function workVaried({ definition, values }: Worked, changes: Texts): Worked | undefined {
  const varied = { ...values };
  for (const [name, text] of Object.entries(changes)) {
    const reading = definition.inputs[name]?.read(text);
    if (!reading?.ok) return undefined;
    varied[name] = reading.value;
  }
  try {
    return { definition, values: varied, outcome: outcomeFrom(definition.compute(varied)) };
  } catch (error) {
    if (error instanceof NoAnswer) return undefined;
    throw error;
  }
}

function createScene(worked: Worked, teaching: Teaching): Scene {
  const { definition, values, outcome } = worked;
  let made: Notes | undefined;
  const notes = (): Notes => (made ??= teaching.notes?.(values, outcome) ?? {});
  const varied = new Map<string, Scene | undefined>();

  const scene: Scene = {
    worked,
    figure: (name) => outcome.results[name] ?? notes().figures?.[name],
    words: (name) => outcome.words[name] ?? notes().words?.[name],
    flag: (name) => Boolean(outcome.flags[name] ?? notes().flags?.[name]),
    changes(variation) {
      const isNamed = typeof variation === 'string';
      const changed = isNamed ? teaching.variations?.[variation]?.(values, outcome) : variation;
      return (
        changed &&
        Object.fromEntries(
          Object.entries(changed).map(([name, value]) => [
            name,
            (isNamed && definition.inputs[name]?.write(value)) || String(value),
          ]),
        )
      );
    },
    with(variation) {
      if (!variation) return scene;
      const key = JSON.stringify(variation);
      if (!varied.has(key)) {
        const changes = scene.changes(variation);
        const other = changes && workVaried(worked, changes);
        varied.set(key, other && createScene(other, teaching));
      }
      return varied.get(key);
    },
  };
  return scene;
}

/** One scene for each worked example, so that every figure on a page shares its notes and variations. */
export function sceneOf({
  worked,
  teaching = {},
}: {
  worked: Worked;
  teaching?: Teaching | undefined;
}): Scene {
  const scene = scenes.get(worked) ?? createScene(worked, teaching);
  scenes.set(worked, scene);
  return scene;
}
