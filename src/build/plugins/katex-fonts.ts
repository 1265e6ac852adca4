import type { Plugin } from 'postcss';

const USED_FONTS = /KaTeX_(Main-Regular|Math-Italic|Size[1-4]-Regular)\.woff2/;

/** Keeps only the KaTeX fonts that the formulas use, as woff2, and lets text show while they load. */
export const katexFonts: Plugin = {
  postcssPlugin: 'katex-fonts',
  Once(root) {
    root.walkAtRules('font-face', (rule) => {
      if (!rule.toString().includes('KaTeX_')) return;
      if (!USED_FONTS.test(rule.toString())) return void rule.remove();
      rule.walkDecls('src', (source) => void (source.value = source.value.split(',')[0] ?? ''));
      rule.walkDecls('font-display', (display) => void (display.value = 'swap'));
    });
  },
};
