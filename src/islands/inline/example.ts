// Runs as the first child of each example's root, before the rest of the example is parsed.

import { PATIENCE } from './patience';

const root = document.currentScript?.parentElement as HTMLElement;
const example = root.dataset as DOMStringMap & { inputs: string; linkPrefix: string };
const page = document.documentElement.dataset;
const link = new URLSearchParams(location.search);

// The link carries other numbers, so the default figures are hidden, and the fold around them opens.
if (example.inputs.split(' ').some((name) => link.has(example.linkPrefix + name))) {
  example.linked = page.heldBack = page.untrue = '';
  root.closest('details')?.setAttribute('open', '');
}

// Once the page is parsed, and before the browser goes to a step that would still be folded away.
document.addEventListener(
  'readystatechange',
  () =>
    root
      .querySelector(`[id="${CSS.escape(location.hash.slice(1))}"]`)
      ?.closest('details')
      ?.setAttribute('open', ''),
  { once: true },
);

if ('keepsDollars' in example) delete page.awaitsCurrency;

const failUnlessReady = (): void => {
  if (!('ready' in example)) example.failed = page.unloaded = '';
};

setTimeout(failUnlessReady, PATIENCE);

// The error of a script that was refused does not bubble, so it is caught on its way down.
addEventListener(
  'error',
  ({ target }) => (target as Partial<HTMLScriptElement>).src?.includes('ExampleScript') && failUnlessReady(),
  true,
);
