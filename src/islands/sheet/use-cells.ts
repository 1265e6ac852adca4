import { useState } from 'preact/hooks';
import type { Example } from '../runtime/example';
import { cellText, readCell } from './cell-text';

/** An input, as its cell shows it. */
export interface InputCell {
  text: string;
  /** Absent while half-typed text may still come right. */
  refusal: string | undefined;
  type(text: string): void;
  /** Puts back what the cell held when the reader arrived. */
  cancel(): void;
  arrive(): void;
}

/** What was typed in a cell, and the field text it gave. It stands for as long as the field still holds that. */
interface Draft {
  text: string;
  field: string;
}

/** Gives the cell for an input's name, and nothing for any other name. */
export function useCells(example: Example): (name: string) => InputCell | undefined {
  const [drafts, setDrafts] = useState<Record<string, Draft>>({});
  const [arrival, setArrival] = useState<Draft>();

  return (name) => {
    const input = example.definition.inputs[name];
    const reading = example.readings[name];
    if (!input || !reading) return undefined;
    const field = example.texts[name] ?? '';
    const draft = drafts[name];
    const text = draft?.field === field ? draft.text : cellText(input, field);
    const waiting = reading.ok || (reading.unfinished && example.typing === name);

    const enter = (entered: Draft, typing?: string): void => {
      setDrafts({ ...drafts, [name]: entered });
      example.set({ [name]: entered.field }, typing);
    };
    return {
      text,
      refusal: waiting ? undefined : (readCell(input, text).refusal ?? reading.message),
      type: (typed) => enter({ text: typed, field: readCell(input, typed).field }, name),
      cancel: () => arrival && enter(arrival),
      arrive: () => setArrival({ text, field }),
    };
  };
}
