import type { Notation } from '../../kit/example/book';
import type { Notated } from '../../kit/subjects/notations/usage';
import { sitePath } from '../runtime/site-path';

/** Short of the seven seconds after which an example counts as failed. */
const PATIENCE_MS = 5000;

/** Null for an example that keeps our letters. The file is a classic script, which a sandboxed frame may load. */
export function loadNotated(notation: Notation, id: string): Promise<Notated | null> {
  const script = document.createElement('script');
  script.src = sitePath(`/notation/${notation}/${id}.js`);
  return new Promise((settle) => {
    script.onload = script.onerror = settle;
    setTimeout(settle, PATIENCE_MS);
    document.head.append(script);
  }).then(() => {
    script.remove();
    const { notated } = script.dataset;
    if (!notated) throw new Error(`The ${notation} notation of "${id}" did not load.`);
    return JSON.parse(notated);
  });
}
