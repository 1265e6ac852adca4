import type { FileOrder } from '../../export/make-file';
import { announce } from '../runtime/dom';
import type { Example } from '../runtime/example';
import { exampleAddress } from '../runtime/example-address';
import type { Store } from '../runtime/store';
import { saveFile } from './save-file';
import { currency } from '../../numbers/currency';

/** Buttons whose refusal is cleared by the next edit. */
const watched = new WeakSet<HTMLElement>();

/** A new worker for each file gives its memory back, and tries a failed load afresh. */
async function makeInWorker(order: FileOrder): Promise<Blob> {
  const worker = new Worker(new URL('../../export/file-worker.ts', import.meta.url), { type: 'module' });
  try {
    return await new Promise<Blob>((resolve, reject) => {
      worker.onmessage = ({ data }) => (data instanceof Blob ? resolve(data) : reject(data));
      worker.onerror = (event) => (event.preventDefault(), reject(event));
      worker.postMessage({ ...order, currency });
    });
  } finally {
    worker.terminate();
  }
}

function refusal({ definition, readings }: Example): string {
  const reasons = Object.entries(readings).flatMap(([name, reading]) =>
    reading.ok ? [] : `${definition.inputs[name]?.label}: ${reading.message}`,
  );
  return `Nothing was downloaded, because the results are not current. ${reasons.join(' ')}`;
}

/** Downloads what the button stands for, and reports through `say`. Rejects if the file cannot be made. */
export async function download(
  button: HTMLElement,
  store: Store,
  say: (text: string) => void,
): Promise<void> {
  const { example, listeners } = store;
  if (button.ariaDisabled) return;
  if (!example.current) {
    say(refusal(example));
    if (!watched.has(button)) listeners.push(() => button.ariaDisabled || say(''));
    watched.add(button);
    return;
  }

  const { id } = example.definition;
  const { download: format, title = id } = button.dataset;
  const table = button.closest<HTMLElement>('[data-table]')?.dataset.table;
  const name = `twice-a-year-${id}${table ? `-${table}` : ''}.${format}`;
  button.ariaDisabled = 'true';
  say('Making the file…');
  try {
    saveFile(
      await makeInWorker({ id, texts: example.texts, title, link: exampleAddress(example), table }),
      name,
    );
    say('');
    announce(`Downloaded ${name}.`);
  } finally {
    button.ariaDisabled = null;
  }
}
