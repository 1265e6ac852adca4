import { OFFLINE_KEY, readStored } from '../runtime/storage';
import type { Panel } from './panel';

/** Loads the panel's code only for a reader who presses its button, or once did. */
export function startPanel(root: ParentNode): void {
  const [button, remove] = root.querySelectorAll('button');
  const progress = root.querySelector('progress');
  const status = root.querySelector<HTMLElement>('[role=status]');
  if (!button || !remove || !progress || !status) return;

  if (!('serviceWorker' in navigator)) {
    button.disabled = true;
    button.dataset.offline = 'unavailable';
    status.textContent = isSecureContext
      ? 'This browser cannot keep a copy. A private window often cannot.'
      : 'A copy cannot be saved from this address. Browsers allow it only over HTTPS, and this is plain HTTP.';
    return;
  }

  let panel: Promise<Panel> | undefined;
  const run = (action: keyof Panel): void =>
    void (panel ??= import('./panel').then(({ openPanel }) =>
      openPanel({ button, remove, progress, status }),
    )).then(
      (opened) => opened[action](),
      () => {
        button.dataset.offline = 'failed';
        status.textContent = 'The save could not start. Check your connection, and reload this page.';
      },
    );
  button.addEventListener('click', () => run('save'));
  if (readStored('localStorage', OFFLINE_KEY)) run('resume');
}
