/**
 * What nearly every example needs, kept as one file. Left to itself the bundler makes some twenty small ones,
 * which compress badly. Whatever these import comes with them.
 */
const RUNTIME = [
  'islands/runtime/mount',
  'examples/shared/(over-time|list-table|growth/steps)',
  'examples/inputs/(amounts|frequency)',
];

export const runtimeChunk = {
  name: 'runtime',
  test: new RegExp(`/src/(${RUNTIME.join('|')})\\.ts$`.replaceAll('/', '[\\\\/]')),
};
