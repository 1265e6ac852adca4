import { followChecks } from '../checks/follow-checks';
import { Field } from '../parts/Field';
import { breathe } from '../runtime/breathe';
import { commonParts } from '../runtime/common-parts';
import { findAll } from '../runtime/dom';
import type { Example } from '../runtime/example';
import { mountPart, type PartLoader, typedEarly } from '../runtime/mount';
import type { Store } from '../runtime/store';
import { attachToolbar } from '../runtime/toolbar';
import { lessonParts } from './lesson-parts';
import { attachPrompts } from './prompts';
import { passageApplies } from './prose';

export { keepPlace } from './keep-place';

const AROUND_PROMPT = '[data-when]:has([data-prompt])';

/** A prompt's outcome, a passage that holds a prompt, and the passage after it, which stands in for it. */
const WITH_PROMPTS = `[data-prompt] *, ${AROUND_PROMPT}, ${AROUND_PROMPT} + [data-when]`;

function followPassage(passage: HTMLElement, store: Store): void {
  const condition = JSON.parse(passage.dataset.when ?? '');
  const update = (): void => {
    const isHidden = !passageApplies(condition, store.example);
    if (passage.hidden !== isHidden) passage.hidden = isHidden;
  };
  update();
  passage.dataset.live = '';
  store.listeners.push(update);
}

/** Brings to life all that belongs to an example but stands outside its root. `built` is what the page was built from. */
export async function mountProse(store: Store, built: Example, loadPart: PartLoader): Promise<void> {
  const elements = findAll(document, `[data-for="${built.definition.id}"]:not(data, input, select)`);
  const having = (selector: string): HTMLElement[] => elements.filter((element) => element.matches(selector));
  const own = attachPrompts(having('[data-prompt]'), store);
  const storeOf = (element: HTMLElement): Store => (element.matches(WITH_PROMPTS) ? own : store);

  await breathe();
  for (const passage of having('[data-when]')) followPassage(passage, storeOf(passage));
  const fields = having('[data-part="Field"]');
  for (const element of having('[data-part]:not([data-part="Field"])')) {
    const name = element.dataset.part ?? '';
    await breathe();
    const part = lessonParts[name] ?? commonParts[name] ?? (await loadPart(name));
    mountPart(element, part, storeOf(element), built);
  }
  // No pause from here until the fields are live, or a keystroke could fall in between.
  const typed = typedEarly(fields, built);
  if (Object.keys(typed).length) built.set(typed);
  for (const field of fields) mountPart(field, Field, store, built);

  followChecks(having('[data-check]'), store);
  for (const holder of having('.opening, .bar')) attachToolbar(holder, store);
  let wasCurrent = true;
  const markStale = (): void => {
    if (wasCurrent === store.example.current) return;
    wasCurrent = store.example.current;
    for (const element of elements) element.toggleAttribute('data-not-current', !wasCurrent);
  };
  store.listeners.push(markStale);
  markStale();
  for (const element of elements) element.dataset.live = '';
}
