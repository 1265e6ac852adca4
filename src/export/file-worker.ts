import type { Definition } from '../examples/model/definition';
import type { FileOrder } from './make-file';

// A hundred years of daily rows takes seconds to write, so files are made away from the page.

const definitions = import.meta.glob<Definition>('../examples/definitions/*/definition.ts', {
  import: 'default',
});

addEventListener('message', async ({ data: order }: MessageEvent<FileOrder>) => {
  try {
    const [definition, { makeFile }] = await Promise.all([
      definitions[`../examples/definitions/${order.id}/definition.ts`]?.(),
      import('./make-file'),
    ]);
    postMessage(definition && (await makeFile(definition, order)));
  } catch (error) {
    // Reaches the page as the worker's error event, which a rejected promise would not.
    reportError(error);
  }
});
