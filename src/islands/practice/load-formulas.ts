import { chosen } from '../book/chosen';
import type { Typeset } from '../runtime/example';
import { sitePath } from '../runtime/site-path';

const loading = new Map<string, Promise<Typeset>>();

async function fetchFormulas(id: string): Promise<Typeset> {
  const response = await fetch(sitePath(`/practice/formulas/${id}.json`));
  if (!response.ok) throw new Error(`The formulas of "${id}" came back with status ${response.status}.`);
  const templates: Record<string, string> = await response.json();
  const ours: Typeset = (formula) => templates[formula] ?? '';
  return chosen.typeset?.(id, ours) ?? ours;
}

/** An example's formulas, as typeset by the build. Fetched once, or again after a failure. */
export function loadFormulas(id: string): Promise<Typeset> {
  const formulas = loading.get(id) ?? fetchFormulas(id);
  loading.set(id, formulas);
  formulas.catch(() => loading.delete(id));
  return formulas;
}

/** Keeps one line of each formula. The other is left out of the page altogether, not merely hidden. */
export function onlyIn(form: 'symbols' | 'numbers', typeset: Typeset): Typeset {
  return (formula, slot) =>
    typeset(formula, slot)
      .split(/(?=<div class="in-)/)
      .find((line) => line.startsWith(`<div class="in-${form}"`)) ?? '';
}
