import { markClass, type Order } from './marking-job';
import { setCurrency } from '../../../numbers/currency';

// A class has thousands of questions to draw and mark again, so that is done off the page's thread.

let latest: Order | undefined;

addEventListener('message', ({ data: order }: MessageEvent<Order>) => {
  latest = order;
  setCurrency(order.currency);
  // A rejection would not reach the page, but an error does.
  markClass(
    order,
    (report) => postMessage(report),
    () => latest === order,
  ).catch((error: unknown) =>
    setTimeout(() => {
      throw error;
    }),
  );
});
