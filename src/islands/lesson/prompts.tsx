import { render } from 'preact';
import { evaluate } from '../../kit/example/evaluate';
import { linkQuery } from '../../kit/example/link';
import { Chart } from '../parts/chart/Chart';
import { announce, onClick } from '../runtime/dom';
import type { Example } from '../runtime/example';
import { readStored, store as keep } from '../runtime/storage';
import type { Store } from '../runtime/store';
import { holdingStill } from './keep-place';
import { promptTexts } from './prompt-texts';
import { type Standing, standingOf, type Trial } from './trial';

/** Each prompt works the example out again, which can wait until the reader pauses. */
const CATCH_UP_MS = 200;

/**
 * Wires up the prompts. Their outcomes compare the reader's own numbers with the prompt's, so they are drawn from the
 * store that this returns, which stays at the reader's own until a prompt is undone.
 */
export function attachPrompts(prompts: HTMLElement[], store: Store): Store {
  const { definition, set } = store.example;
  const key = `twice-a-year:prompt:${location.pathname}${definition.id}` as const;
  const own: Store = { example: store.example, listeners: [] };
  let trial: Trial | undefined;
  let standing: Standing | undefined;
  let wait: ReturnType<typeof setTimeout>;
  const query = (): string => linkQuery(definition, store.example.texts);
  const isTried = (prompt: HTMLElement): boolean => prompt.dataset.prompt === trial?.prompt;
  const textsOf = (prompt: HTMLElement): Example['texts'] | undefined =>
    promptTexts(own.example, JSON.parse(prompt.dataset.prompt ?? ''));

  const catchUp = (): void => {
    const undone = standing && { texts: standing.own, ...evaluate(definition, standing.own) };
    own.example = { ...store.example, ...undone, isAside: true };
    for (const listener of own.listeners) listener();
    for (const prompt of prompts) prompt.hidden = !isTried(prompt) && !textsOf(prompt);
  };

  const follow = (): void => {
    if (!trial && !standing) return;
    standing = trial && standingOf(definition, trial, store.example.texts);
    trial = standing && trial;
    keep('sessionStorage', key, trial ? JSON.stringify([query(), trial]) : null);
    if (standing?.isUnedited) catchUp();
    const example = { ...store.example, ghost: { worked: own.example.worked, isDragging: false } };
    for (const prompt of prompts) {
      // After an edit, the outcome would speak of numbers that are gone.
      const isOn = prompt.toggleAttribute('data-on', isTried(prompt) && !!standing?.isUnedited);
      prompt.toggleAttribute('data-edited', isTried(prompt) && !isOn);
      const chart = prompt.querySelector<HTMLElement>('[data-chart]');
      if (chart) render(isOn && <Chart example={example} name={chart.dataset.chart ?? 'main'} />, chart);
    }
  };

  const undo = (): void => {
    trial = undefined;
    if (standing) set(standing.own);
  };

  const attempt = (prompt: HTMLElement): void => {
    catchUp();
    const after = textsOf(prompt);
    if (!after) return;
    trial = { prompt: prompt.dataset.prompt, before: own.example.texts, after };
    set(after);
    announce(prompt.querySelector<HTMLElement>('.try-text')?.innerText ?? '');
  };

  for (const prompt of prompts) {
    onClick(prompt, 'data-try', () =>
      holdingStill(prompt, () => (prompt.hasAttribute('data-on') ? undo() : attempt(prompt))),
    );
    onClick(prompt, 'data-undo', () => {
      holdingStill(prompt, undo);
      // The pressed button is gone.
      prompt.querySelector('button')?.focus();
    });
  }

  store.listeners.push(() => {
    follow();
    clearTimeout(wait);
    wait = setTimeout(catchUp, CATCH_UP_MS);
  });
  addEventListener('beforeprint', catchUp);
  try {
    // The address holds the prompt's numbers, so a reload needs the way back too.
    const [keptQuery, kept]: [string, Trial] = JSON.parse(readStored('sessionStorage', key) ?? '');
    if (keptQuery === query()) trial = kept;
  } catch {
    // Nothing was kept.
  }
  follow();
  catchUp();
  return own;
}
