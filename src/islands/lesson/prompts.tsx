import { render } from 'preact';
import { Chart } from '../parts/chart/Chart';
import { announce } from '../runtime/dom';
import type { Example } from '../runtime/example';
import type { Store } from '../runtime/store';
import { holdingStill } from './keep-place';
import { promptTexts } from './prompt-texts';

/** Each prompt works the example out again, which can wait until the reader pauses. */
const CATCH_UP_MS = 200;

/**
 * Wires up the prompts. Their outcomes compare the reader's own numbers with the prompt's, so they are drawn from the
 * store that this returns, which stays at the reader's own while a prompt is on.
 */
export function attachPrompts(prompts: HTMLElement[], store: Store): Store {
  const aside = (): Example => ({ ...store.example, isAside: true });
  const own: Store = { example: aside(), listeners: [] };
  let active: { prompt: HTMLElement; texts?: Example['texts'] } | undefined;
  let wait: ReturnType<typeof setTimeout>;
  const textsOf = (prompt: HTMLElement): Example['texts'] | undefined =>
    promptTexts(own.example, JSON.parse(prompt.dataset.prompt ?? ''));

  const catchUp = (): void => {
    if (!active) own.example = aside();
    for (const listener of own.listeners) listener();
  };
  own.listeners.push(() => prompts.forEach((prompt) => (prompt.hidden = !textsOf(prompt))));

  const show = (prompt: HTMLElement, isOn: boolean): void => {
    prompt.toggleAttribute('data-on', isOn);
    const chart = prompt.querySelector<HTMLElement>('[data-chart]');
    const example = { ...store.example, ghost: { worked: own.example.worked, isDragging: false } };
    if (chart) render(isOn && <Chart example={example} name={chart.dataset.chart ?? 'main'} />, chart);
  };

  const toggle = (prompt: HTMLElement): void => {
    catchUp();
    const isUndo = active?.prompt === prompt;
    const texts = isUndo ? own.example.texts : textsOf(prompt);
    if (!texts) return;
    if (active) show(active.prompt, false);
    active = isUndo ? undefined : { prompt };
    store.example.set(texts);
    if (!active) return;
    active.texts = store.example.texts;
    show(prompt, true);
    announce(prompt.querySelector<HTMLElement>('.try-text')?.innerText ?? '');
  };

  for (const prompt of prompts)
    prompt
      .querySelector('[data-try]')
      ?.addEventListener('click', () => holdingStill(prompt, () => toggle(prompt)));

  store.listeners.push(() => {
    // After any other edit, the outcome would speak of numbers that are gone.
    if (active?.texts && active.texts !== store.example.texts) {
      show(active.prompt, false);
      active = undefined;
    }
    clearTimeout(wait);
    wait = setTimeout(catchUp, CATCH_UP_MS);
  });
  addEventListener('beforeprint', catchUp);
  catchUp();
  return own;
}
