import type { Definition } from '../../examples/model/definition';
import { evaluate, fieldTexts, workOut } from '../../examples/model/evaluate';
import type { Example, Typeset } from './example';

/** How long a reader may pause on half-typed text before hearing what is wrong with it. */
const TYPING_PAUSE_MS = 1500;

export interface Store {
  example: Example;
  listeners: (() => void)[];
}

/** Starts at the defaults, which is what the built page shows. */
export function createStore(definition: Definition, typeset: Typeset): Store {
  const texts = fieldTexts(definition);
  let pause: ReturnType<typeof setTimeout>;

  const set: Example['set'] = (changes, typing) => {
    const before = store.example;
    store.example = { ...before, typing };
    if (Object.keys(changes).length) {
      const changed = { ...before.texts, ...changes };
      const { readings, worked } = evaluate(definition, changed);
      Object.assign(store.example, {
        texts: changed,
        readings,
        worked: worked ?? before.worked,
        current: !!worked,
      });
    }
    clearTimeout(pause);
    if (typing) pause = setTimeout(() => set({}), TYPING_PAUSE_MS);
    for (const listener of store.listeners) listener();
  };

  const { readings, worked = workOut(definition) } = evaluate(definition, texts);
  const store: Store = {
    example: { definition, texts, readings, worked, current: true, typeset, set },
    listeners: [],
  };
  return store;
}
