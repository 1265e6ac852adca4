import type { Definition } from '../../kit/example/definition';
import { evaluate, fieldTexts, withChanges, type Worked, workOut } from '../../kit/example/evaluate';
import type { Example, Ghost, Typeset } from './example';

/** How long a reader may pause on half-typed text before hearing what is wrong with it. */
const TYPING_PAUSE_MS = 1500;

export interface Store {
  example: Example;
  listeners: (() => void)[];
}

/** Whether the text was typed over whole, rather than edited: neither of its ends is left. */
function isReplaced(old = '', text = ''): boolean {
  return !!old && !!text && old[0] !== text[0] && old.at(-1) !== text.at(-1);
}

/** Starts at the defaults, which is what the built page shows. */
export function createStore(definition: Definition, typeset: Typeset, teaching?: Example['teaching']): Store {
  const texts = fieldTexts(definition);
  let pause: ReturnType<typeof setTimeout>;
  // Refused text shows the figures from before it was begun, not those of the 100 on the way to "100 dayz".
  let spell: { typing: string | undefined; worked: Worked } | undefined;

  const show = (changed: Partial<Example>): void => {
    store.example = { ...store.example, ...changed };
    for (const listener of store.listeners) listener();
  };

  const change = (changes: Example['texts'], typing?: string, ghost?: Ghost): void => {
    clearTimeout(pause);
    // A pause does not end a spell of typing. Leaving the field, which sets nothing, does.
    if (typing) pause = setTimeout(() => show({ typing: undefined }), TYPING_PAUSE_MS);
    if (!Object.keys(changes).length) {
      spell = undefined;
      return show({ typing });
    }
    const before = store.example;
    if (!typing || spell?.typing !== typing || isReplaced(before.texts[typing], changes[typing]))
      spell = { typing, worked: before.worked };
    const changed = withChanges(definition, before.texts, changes);
    const { readings, worked } = evaluate(definition, changed);
    show({ typing, texts: changed, readings, worked: worked ?? spell.worked, current: !!worked, ghost });
  };

  const set: Example['set'] = (changes, typing) => change(changes, typing);
  const drag: Example['drag'] = (changes) => {
    const { ghost, worked } = store.example;
    if (changes) change(changes, undefined, ghost?.isDragging ? ghost : { worked, isDragging: true });
    else if (ghost?.isDragging) show({ ghost: { ...ghost, isDragging: false } });
  };

  const { readings, worked = workOut(definition) } = evaluate(definition, texts);
  const store: Store = {
    example: { definition, texts, readings, worked, current: true, typeset, teaching, set, drag },
    listeners: [],
  };
  return store;
}
