import { definitionLoaders } from '../catalog/definitions';
import type { FileOrder } from './make-file';
import { type Currency, setCurrency } from '../numbers/currency';

// A hundred years of daily rows takes seconds to write, so files are made away from the page.

addEventListener('message', async ({ data: order }: MessageEvent<FileOrder & { currency: Currency }>) => {
  setCurrency(order.currency);
  try {
    const [definition, { makeFile }] = await Promise.all([
      definitionLoaders.get(order.id)?.(),
      import('./make-file'),
    ]);
    postMessage(definition && (await makeFile(definition, order)));
  } catch (error) {
    // Reaches the page as the worker's error event, which a rejected promise would not.
    reportError(error);
  }
});
