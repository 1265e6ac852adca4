// Runs as the first child of each example's root, before the rest of the example is parsed.

export {};

/** How long the example's script has to start it, in milliseconds. */
const PATIENCE = 7000;

const root = document.currentScript?.parentElement as HTMLElement;
const example = root.dataset as DOMStringMap & { inputs: string; linkPrefix: string };
const page = document.documentElement.dataset;
const link = new URLSearchParams(location.search);

// The link carries other numbers, so the default figures are hidden, and the fold around them opens.
if (example.inputs.split(' ').some((name) => link.has(example.linkPrefix + name))) {
  example.linked = page.untrue = '';
  root.closest('details')?.setAttribute('open', '');
}

const failUnlessLive = (): void => {
  if (!root.querySelector('[data-live]')) example.failed = page.unloaded = '';
};

setTimeout(failUnlessLive, PATIENCE);

// The error of a script that was refused does not bubble, so it is caught on its way down.
addEventListener(
  'error',
  ({ target }) => (target as Partial<HTMLScriptElement>).src?.includes('ExampleScript') && failUnlessLive(),
  true,
);
