import styles from '../../styles/base/new-release.css?inline';
import { addStyles } from '../chrome/add-styles';
import { installEnded, onReport, order, ownRegistration } from './copy';

function offer(registration: ServiceWorkerRegistration): void {
  if (document.querySelector('[data-new-release]')) return;
  addStyles(styles);
  const bar = document.body.appendChild(document.createElement('aside'));
  bar.dataset.newRelease = '';
  bar.setAttribute('aria-label', 'Offline copy');
  const words = bar.appendChild(document.createElement('span'));
  words.setAttribute('role', 'alert');
  words.textContent = 'A new version of this site is ready.';
  const addButton = (textContent: string, className: string, onclick: () => void): void =>
    bar.append(Object.assign(document.createElement('button'), { textContent, className, onclick }));

  addButton('Reload to update', 'primary', () => {
    if (!registration.waiting) return location.reload();
    registration.waiting.onstatechange = () => location.reload();
    order(registration.waiting, 'take-over');
  });
  addButton('Later', 'quiet', () => bar.remove());
  onReport((report) => {
    if (report === 'other-tabs' && registration.waiting?.onstatechange)
      words.textContent = 'Close this site’s other tabs first. They still use the old version.';
  });
}

/** Looks for a new release, and offers it once all of it has been fetched. */
export async function watchForRelease(): Promise<void> {
  const registration = await ownRegistration();
  if (!registration) return;
  const offerIfWhole = async (): Promise<void> => {
    const worker = registration.installing ?? registration.waiting;
    // A save that the reader asked for has an address of its own, and is not a new release.
    if (!worker || worker.scriptURL !== registration.active?.scriptURL) return;
    await installEnded(worker);
    if (worker.state === 'installed') offer(registration);
  };
  registration.addEventListener('updatefound', offerIfWhole);
  void offerIfWhole();
  // This fails when there is no network, and the next page looks again.
  await registration.update().catch(() => undefined);
}
