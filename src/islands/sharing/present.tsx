import { render } from 'preact';
import styles from '../../styles/example/present.css?inline';
import { addStyles } from '../chrome/add-styles';
import { updateAddress } from '../runtime/address';
import { announce, findAll } from '../runtime/dom';
import { exampleAddress } from '../runtime/example-address';
import { inLetters } from '../runtime/example';
import type { Store } from '../runtime/store';
import { endsEdit, stepsFor } from './presenter-keys';
import { keepTight, splitStory } from './story-parts';

/** Wording that follows the numbers gives the answer away if it holds a figure or a verdict. */
function markTellingWords(root: HTMLElement): void {
  for (const words of findAll(root, '[data-part="Words"]'))
    words.classList.toggle('telling', /\d|verdict/.test(`${words.textContent} ${words.dataset.props}`));
}

/** A remark that a flag switches on, such as ", a premium over face value", is an answer too. */
function markTellingRemarks(root: HTMLElement): void {
  for (const remark of findAll(root, '.story span[data-when*=\'"flag"\']')) {
    const isRemark =
      /^\s*(,|[A-Z][^]*\.\s*$)/.test(remark.textContent) && !remark.querySelector('.field, .result');
    remark.classList.toggle('telling-remark', isRemark);
  }
}

/** Holds the question at the top of the screen while the steps pass beneath it. */
function pinQuestion(story: HTMLElement, store: Store): void {
  const { question, pictures } = splitStory(story);
  pictures[0]?.classList.add('main-picture');
  keepTight(question, store.listeners);
  const measure = (): void =>
    document.documentElement.style.setProperty('--question-height', `${question.offsetHeight}px`);
  new ResizeObserver(measure).observe(question);
  measure();
}

/** The presenting view: large type, steps that appear one key press at a time, and the answers last. */
export function present(root: HTMLElement, store: Store): void {
  addStyles(styles);
  const bar = root.appendChild(document.createElement('div'));
  bar.className = 'presenter-bar';
  const asked = new URLSearchParams(location.search).get('reveal') ?? '';
  let revealed = /^\d{1,2}$/.test(asked) ? Number(asked) : 0;
  let answersShown = false;

  const exitAddress = (): string => exampleAddress(store.example);

  const draw = (): HTMLElement | undefined => {
    const steps = findAll(root, '.step');
    revealed = Math.max(0, Math.min(revealed, steps.length));
    steps.forEach((step, index) => (step.hidden = index >= revealed));
    const isDone = revealed === steps.length;
    root.toggleAttribute('data-all-revealed', isDone);
    root.toggleAttribute('data-covered', !isDone && !answersShown);
    markTellingWords(root);
    render(
      <>
        <button type="button" aria-disabled={!revealed} onClick={() => move(-1)}>
          Back
        </button>
        <button type="button" class="primary" aria-disabled={isDone} onClick={() => move(1)}>
          Next step
        </button>
        <span>{revealed ? `Step ${revealed} of ${steps.length}` : 'Press → or Space'}</span>
        <button type="button" hidden={isDone} onClick={toggleAnswers}>
          {answersShown ? 'Hide answers' : 'Show answers'}
        </button>
        <a href={exitAddress()}>Exit</a>
      </>,
      bar,
    );
    return steps[revealed - 1];
  };

  /** Takes the keys back from a control, so that they turn the steps. */
  const takeKeys = (): void => bar.querySelector<HTMLElement>('.primary')?.focus();

  const toggleAnswers = (): void => {
    answersShown = !answersShown;
    draw();
    // Or the next Space would press this button again instead of turning the step.
    takeKeys();
    announce(answersShown ? 'The answers are shown.' : 'The answers are hidden.');
  };

  const move = (by: number): void => {
    revealed += by;
    const latest = draw();
    (latest ?? root).scrollIntoView({ block: latest ? 'nearest' : 'start' });
    const step = store.example.worked.outcome.steps[revealed - 1];
    if (step) announce(`Step ${revealed}. ${step.title}. ${inLetters(step.text, store.example.typeset)}`);
    updateAddress((params) => (revealed ? params.set('reveal', String(revealed)) : params.delete('reveal')));
  };

  addEventListener('keydown', (event) => {
    if (event.key === 'Escape' && !findAll(document, 'dialog, [popover]').some((box) => box.offsetHeight))
      location.assign(exitAddress());
    const by = stepsFor(event);
    if (!by && !endsEdit(event)) return;
    event.preventDefault();
    if ((event.target as Element).matches('input, select')) takeKeys();
    if (by) move(by);
  });
  // Or the next arrow would move the slider that was just dragged.
  root.addEventListener('mouseup', ({ target }) => {
    if ((target as Element).closest('[type="range"], [role="slider"]')) takeKeys();
  });

  document.documentElement.dataset.presenting = '';
  markTellingRemarks(root);
  store.listeners.push(draw);
  draw();
  for (const story of findAll(root, '.story')) pinQuestion(story, store);
  draw()?.scrollIntoView({ block: 'nearest' });
}
