import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { SatteriProcessorOptions } from '@astrojs/markdown-satteri';
import { typesetTex } from '../typeset/typeset';

type Plugin = NonNullable<SatteriProcessorOptions['mdastPlugins']>[number];

interface Attribute {
  type: 'mdxJsxAttribute';
  name: string;
  value: string;
}

function attributes(tex: string, display: boolean, file: URL | undefined): Attribute[] {
  const where = file ? relative(process.cwd(), fileURLToPath(file)) : 'MDX';
  const values = {
    class: display ? 'formula display-math' : 'inline-math',
    'data-pagefind-ignore': '',
    'set:html': typesetTex(tex, display, where),
  };
  return Object.entries(values).map(([name, value]) => ({ type: 'mdxJsxAttribute', name, value }));
}

/** Typesets the maths in MDX. Without a plugin it would come out as a code block, and the build would pass. */
export const mathPlugin: Plugin = {
  name: 'katex',
  math: (node, { fileURL }) => ({
    type: 'mdxJsxFlowElement',
    name: 'div',
    attributes: attributes(node.value, true, fileURL),
    children: [],
  }),
  inlineMath: (node, { fileURL }) => ({
    type: 'mdxJsxTextElement',
    name: 'span',
    attributes: attributes(node.value, false, fileURL),
    children: [],
  }),
};
