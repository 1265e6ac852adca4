import type { Plugin } from 'postcss';

const USED_FONTS = ['Main-Regular', 'Math-Italic', ...[1, 2, 3, 4].map((size) => `Size${size}-Regular`)];

/** Keeps only the KaTeX fonts that the formulas use, as woff2, and lets text show while they load. */
export const katexFonts: Plugin = {
  postcssPlugin: 'katex-fonts',
  Once(root) {
    const missing = new Set(USED_FONTS);
    let isKatex = false;
    root.walkAtRules('font-face', (rule) => {
      if (!rule.toString().includes('KaTeX_')) return;
      isKatex = true;
      // Only a face's first source is kept.
      const font = rule.toString().match(/src:\s*url\([^)]*KaTeX_([\w-]+)\.woff2/)?.[1] ?? '';
      if (!missing.delete(font)) return void rule.remove();
      rule.walkDecls('src', (source) => void (source.value = source.value.split(',')[0] ?? ''));
      rule.walkDecls('font-display', (display) => void display.remove());
      rule.append({ prop: 'font-display', value: 'swap' });
    });
    if (isKatex && missing.size)
      throw root.error(
        `Found no woff2 for KaTeX_${[...missing].join(', ')}; expected it as the first source.`,
      );
  },
};
