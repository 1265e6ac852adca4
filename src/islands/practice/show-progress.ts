import { kindsIn, scoreText, slipText } from '../../practice/progress/standing';
import { topicIn } from '../../practice/progress/store';
import { clearProgress, hasStoredProgress, readProgress, watchProgress } from './stored-progress';

const total = document.querySelector<HTMLElement>('[data-progress-total]');
const slip = document.querySelector<HTMLElement>('[data-progress-slip]');
const button = document.querySelector<HTMLElement>('[data-progress-clear]');
const invitation = total?.textContent ?? '';

/** Restores what was last cleared, for as long as the page is open. */
let undo: (() => void) | undefined;

function show(): void {
  const progress = readProgress();
  const topics = [...document.querySelectorAll<HTMLElement>('[data-progress]')].map((label) => {
    const topic = topicIn(progress, label.dataset.progress ?? '');
    label.textContent = scoreText([topic]);
    // Two scores are too long to share a line with the title.
    label.classList.toggle('both', topic.earlier.tried > 0 && kindsIn([topic]).length > 0);
    return topic;
  });
  const isStored = hasStoredProgress();
  if (isStored) undo = undefined;
  if (!total || !slip || !button) return;
  const score = scoreText(topics);
  total.textContent = undo ? 'Progress cleared.' : score ? `So far: ${score}.` : invitation;
  slip.textContent = slipText(kindsIn(topics));
  button.textContent = undo ? 'Undo' : 'Clear progress';
  button.hidden = !isStored && !undo;
}

button?.addEventListener('click', () => {
  if (undo) undo();
  else undo = clearProgress();
  show();
});

watchProgress(show);
