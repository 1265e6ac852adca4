import { announce, findAll } from '../runtime/dom';
import type { Store } from '../runtime/store';

/** Choices and answers work with no script. This speaks their replies, and clears a choice made for other numbers. */
export function followChecks(checks: HTMLElement[], store: Store): void {
  const speak = (element?: Element | null): void =>
    announce((element as HTMLElement | null)?.innerText ?? '');
  for (const check of checks) {
    check.addEventListener('change', ({ target }) =>
      speak((target as Element).closest('.check-choice')?.nextElementSibling),
    );
    check.addEventListener('toggle', () => speak(check.querySelector('.guess-verdict')), true);
  }

  const choices = checks.flatMap((check) => findAll<HTMLInputElement>(check, '.check-choice input'));
  let { worked } = store.example;
  store.listeners.push(() => {
    if (worked !== store.example.worked) for (const choice of choices) choice.checked &&= false;
    ({ worked } = store.example);
  });
}
