import type { Order } from './marking-job';

// A class has thousands of questions to draw and mark again, so that is done off the page's thread.
// The job is loaded late so that no chunk imports this file: WebKit would run it again, and mark everything twice.

let latest: Order | undefined;

addEventListener('message', ({ data: order }: MessageEvent<Order>) => {
  latest = order;
  // A rejection would not reach the page, but an error does.
  import('./marking-job')
    .then(({ markClass }) =>
      markClass(
        order,
        (report) => postMessage(report),
        () => latest === order,
      ),
    )
    .catch((error: unknown) =>
      setTimeout(() => {
        throw error;
      }),
    );
});
