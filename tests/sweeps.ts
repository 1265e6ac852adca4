/** True under `npm run test:sweeps`, which runs the slow and exhaustive checks that `npm test` only samples. */
export const isSweeping = process.env.npm_lifecycle_event?.startsWith('test:sweeps') ?? false;

/** Marks a browser test as one for the sweeps alone: `test(title, SWEEP, body)`. */
export const SWEEP = { tag: '@sweep' };

/** For a browser test in a loop: `npm test` takes the samples, and the sweeps take the rest. */
export const sweepUnless = (item, ...samples) => (samples.includes(item) ? {} : SWEEP);

/** For a property that is run on every example or topic: all its runs in the sweeps, and a fifth in `npm test`. */
export const sweptRuns = (runs) => ({ numRuns: isSweeping ? runs : Math.ceil(runs / 5) });

/** Every lesson's own browser specs, and those about depth behind a flow that `npm test` has already been through. */
export const SWEPT_SPECS = [
  '**/tests/topics/*/*.spec.ts',
  '**/tests/browser/{problems,progress,worksheet}.spec.ts',
];

/** Marks a test in one of those specs as one that `npm test` runs instead: `test(title, MAIN_FLOW, body)`. */
export const MAIN_FLOW = { tag: '@main-flow' };
