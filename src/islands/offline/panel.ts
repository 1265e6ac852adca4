import { isSaved, onReport, removeCopy, saveCopy } from './copy';

export interface PanelParts {
  button: HTMLButtonElement;
  remove: HTMLButtonElement;
  progress: HTMLProgressElement;
  status: HTMLElement;
}

export interface Panel {
  save: () => Promise<void>;
  /** Shows what came of a save that was asked for on an earlier page. */
  resume: () => Promise<void>;
}

const SAVE = 'Save for offline';

/** By the value of `data-offline`: the labels of the two buttons. */
const LABELS = {
  '': [SAVE, ''],
  saving: ['Saving…', 'Cancel'],
  saved: ['Saved for offline', 'Remove the copy'],
  failed: [SAVE, 'Remove what was saved'],
} as const;

const SAVED = 'The whole site now works in this browser with no network.';
const UNFINISHED =
  'The save did not finish, so the site still needs a network. Check your connection, and save again to go on from where it stopped.';
const FULL = 'The save failed because this device is short of space. The site still works with a network.';
const REFUSED =
  'This browser refused to keep a copy, as it may in a private window or with site data blocked.';
const MISSING = 'There is no whole copy here: the last save did not finish, or the browser has erased it.';

export function openPanel({ button, remove, progress, status }: PanelParts): Panel {
  let failure = UNFINISHED;
  let isRemoving = false;

  function show(state: keyof typeof LABELS, words: string): void {
    button.dataset.offline = state;
    [button.textContent, remove.textContent] = LABELS[state];
    // A disabled button would drop the keyboard's place.
    button.setAttribute('aria-disabled', String(state === 'saving' || state === 'saved'));
    remove.hidden = !state;
    progress.hidden = state !== 'saving';
    status.textContent = words;
  }

  async function showOutcome(attempt: Promise<boolean>): Promise<void> {
    const isWhole = await attempt.catch((error: Error) => {
      if (/^(Security|NotSupported)Error$/.test(error.name)) failure = REFUSED;
      return false;
    });
    if (isRemoving) return;
    if (isWhole) show('saved', SAVED);
    else show('failed', failure);
  }

  const showSaving = (): void => show('saving', 'Saving. Stay connected until it is done.');

  onReport((report) => {
    if (report === 'full') status.textContent = failure = FULL;
    if (typeof report !== 'number') return;
    progress.value = report;
    // The save began on an earlier page.
    if (!button.dataset.offline && !status.textContent) showSaving();
  });

  remove.addEventListener('click', async () => {
    isRemoving = true;
    try {
      await removeCopy();
      show('', 'The copy is removed. Your practice progress and homework are kept.');
      button.focus();
    } catch {
      status.textContent = 'This browser refused to remove the copy. Clear the site’s data in its settings.';
    }
    isRemoving = false;
  });

  return {
    async save() {
      if (button.getAttribute('aria-disabled') === 'true') return;
      failure = UNFINISHED;
      progress.value = 0;
      showSaving();
      await showOutcome(saveCopy());
    },
    resume() {
      failure = MISSING;
      return showOutcome(isSaved());
    },
  };
}
