import { holdStill } from '../lesson/keep-place';
import { announce, findAll } from '../runtime/dom';
import type { Store } from '../runtime/store';
import { numbersOf } from './use-answer';

/** Where a check holds what the reader did, and the property that holds it. */
const TRACES = [
  ['.check-choice input', 'checked'],
  ['.blank input', 'value'],
  ['.answer', 'open'],
] as const;

/** The opening's answer is where an edit is seen, so it stays open unless it stands beside a guess. */
const FOLLOWS_EDITS = '.opening .check:not(:has(.guess-verdict)) .answer';

/** What makes a check taller than it was when first asked. */
const TALLER = '.check :is([open], :checked, [data-outcome])';

/** Clears the checks, and returns what puts them back as they were. */
function clear(checks: HTMLElement[]): (() => void)[] {
  return TRACES.flatMap(([selector, property]) =>
    checks
      .flatMap((check) => findAll(check, selector))
      .flatMap((element) => {
        const held: unknown = Reflect.get(element, property);
        if (!held || element.matches(FOLLOWS_EDITS)) return [];
        Reflect.set(element, property, '');
        return () => Reflect.set(element, property, held);
      }),
  );
}

/** Choices and answers work with no script. This speaks their replies, and asks afresh when the numbers change. */
export function followChecks(checks: HTMLElement[], store: Store): void {
  const speak = (element?: Element | null): unknown =>
    element && announce((element as HTMLElement).innerText);
  for (const check of checks) {
    check.addEventListener('change', ({ target }) =>
      speak((target as Element).closest('.check-choice')?.nextElementSibling),
    );
    check.addEventListener(
      'toggle',
      () => speak(check.querySelector('.check:has([open]) .guess-verdict')),
      true,
    );
  }

  const earlier: Record<string, (() => void)[]> = {};
  let numbers = numbersOf(store.example.worked);
  let restoreScroll: (() => void) | undefined;
  // First in line, while the islands still show what was answered.
  store.listeners.unshift(() => {
    restoreScroll = undefined;
    const next = numbersOf(store.example.worked);
    if (next === numbers) return;
    // Holding still costs a layout, which most edits do not need.
    const mayMove = earlier[next]?.length || document.querySelector(TALLER);
    const control = mayMove && document.querySelector('input:active, :focus');
    if (control) restoreScroll = holdStill(control);
    earlier[numbers] = clear(checks);
    earlier[next]?.forEach((putBack) => putBack());
    numbers = next;
  });
  store.listeners.push(() => restoreScroll?.());
}
