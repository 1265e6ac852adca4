import { type ComponentType, h, hydrate, render } from 'preact';
import type { Definition } from '../../kit/example/definition';
import { readLink, writeLink } from '../../kit/example/link';
import { currency, DOLLAR } from '../../numbers/currency';
import { chosen } from '../book/chosen';
import { bookOpened } from '../book/open-book';
import { updateAddress } from './address';
import { breathe } from './breathe';
import { DataTable } from '../parts/DataTable';
import { findAll } from './dom';
import { type Example, holds, type Part, type PartProps, type Typeset } from './example';
import { attachFeedback } from './feedback';
import { commonParts, displayParts } from './common-parts';
import { Steps } from '../parts/Steps';
import { createStore, type Store } from './store';
import { attachToolbar } from './toolbar';

export type PartLoader = (name: string) => Promise<Part>;

/** What a lesson adds to an example. */
export interface Prose {
  teaching: Example['teaching'];
  mount(store: Store, built: Example, loadPart: PartLoader): Promise<void>;
}

export function mountPart(element: HTMLElement, part: Part, store: Store, built: Example): void {
  const props: object = JSON.parse(element.dataset.props ?? '{}');
  let drawn: unknown[] | undefined;
  const draw = (paint: typeof hydrate, example = store.example): void => {
    const all = { ...props, example };
    const watched = part.watches?.(all as never);
    if (watched?.every((value, index) => value === drawn?.[index])) return;
    drawn = watched;
    paint(h(part as ComponentType<PartProps>, all), element);
  };
  // Hydrate with the defaults that the page was built from, and only then follow the state.
  if (currency === DOLLAR && !built.typeset.reword && !built.typeset.note) {
    draw(hydrate, built);
    if (store.example !== built) draw(render);
  } else {
    // Hydrating leaves attributes as they were built, and those hold money too. Rendering takes over the elements
    // that it finds, so a control in use is left for it, and may only be moved.
    const focused = element.querySelector<HTMLElement>(':focus');
    if (!focused) element.replaceChildren();
    draw(render);
    focused?.focus({ preventScroll: true });
  }
  store.listeners.push(() => draw(render));
  element.dataset.live = '';
}

/** Text typed before the scripts arrived, which the first redraw would wipe. */
export function typedEarly(holders: HTMLElement[], { texts }: Example): Record<string, string> {
  const fields = holders.flatMap((holder) => findAll<HTMLInputElement>(holder, '.field [name]'));
  return Object.fromEntries(
    // A box that was built in dollars may group its digits in another way.
    fields
      .filter(({ name, value, defaultValue }) => value !== (defaultValue ?? texts[name]))
      .map(({ name, value }) => [name, value]),
  );
}

/** Shows the parts of the story that apply, and marks results that are not current. */
function followConditions(root: HTMLElement, store: Store): void {
  const conditional = findAll(root, '[data-when]');
  store.listeners.push(() => {
    for (const element of conditional)
      element.hidden = !holds(JSON.parse(element.dataset.when ?? ''), store.example);
    root.toggleAttribute('data-stale', !store.example.current);
  });
}

/** Brings one built example to life. */
export async function mountExample(
  root: HTMLElement,
  definition: Definition,
  loadPart: PartLoader,
  prose?: Prose,
): Promise<Store> {
  await Promise.all([bookOpened, breathe()]);
  const templates = new Map(
    findAll(root, '[data-formula]').map((element) => [element.dataset.formula, element.innerHTML]),
  );
  const prefix = root.dataset.linkPrefix;
  const ours: Typeset = (formula) => templates.get(formula) ?? '';
  const theirs = prefix ? undefined : await chosen.typeset?.(definition.id, ours);
  const store = createStore(definition, theirs ?? ours, prose?.teaching);
  const built = store.example;
  followConditions(root, store);

  await breathe();
  const linked = readLink(definition, new URLSearchParams(location.search), prefix);
  if (Object.keys(linked).some((name) => linked[name] !== built.texts[name])) built.set(linked);
  for (const passage of findAll(root, '[data-when]:not([data-for])')) passage.dataset.live = '';

  const controls: HTMLElement[] = [];
  for (const element of findAll(root, '[data-part]:not([data-for])')) {
    const display = displayParts[element.dataset.part ?? ''];
    await breathe();
    if (display) mountPart(element, display, store, built);
    else controls.push(element);
    // What the first paint skipped is laid out here, a part to a spell, rather than all in the next frame.
    if (display === Steps || display === DataTable) await breathe().then(() => element.offsetHeight);
  }

  // No pause from here until the fields are live, or a keystroke could fall in between.
  const write = (params: URLSearchParams): unknown =>
    writeLink(definition, store.example.texts, params, prefix);
  store.listeners.push(() => updateAddress(write));
  const typed = typedEarly([root], built);
  if (Object.keys(typed).length) built.set(typed);
  let isViewLost = false;
  const loading = controls.map((element) => {
    const name = element.dataset.part ?? '';
    const mount = (part: Part): void => mountPart(element, part, store, built);
    const drawer = element.closest<HTMLDetailsElement>('.drawer');
    const load = (): Promise<unknown> =>
      loadPart(name).then(mount, () => {
        (drawer ?? root).dataset.failed = '';
        if (drawer) return;
        isViewLost = true;
        document.documentElement.dataset.unloaded = '';
      });
    const common = commonParts[name];
    if (common) return mount(common);
    return drawer && !drawer.open ? drawer.addEventListener('toggle', load, { once: true }) : load();
  });
  attachToolbar(root, store);
  attachFeedback(root, store);

  await Promise.all([...loading, prose?.mount(store, built, loadPart)]);
  // A slow connection is not a failure once the scripts are here.
  root.toggleAttribute('data-failed', isViewLost);
  root.dataset.ready = '';
  return store;
}
