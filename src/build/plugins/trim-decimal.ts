import type { Plugin } from 'vite';

const TRIGONOMETRY = ['sin', 'cos', 'tan'].flatMap((name) => [name, `${name}h`, `a${name}`, `a${name}h`]);
const SPELLED_OUT = ['Sine', 'Cosine', 'Tangent'].flatMap((name) => [
  name.toLowerCase(),
  ...['hyperbolic', 'inverse', 'inverseHyperbolic'].map((kind) => kind + name),
]);

/** What decimal.js can do and money never needs, by all its names. ESLint refuses them, so no page can call one. */
export const UNUSED_METHODS = [
  ...TRIGONOMETRY,
  ...SPELLED_OUT,
  ...'atan2 hypot cbrt cubeRoot random toBinary toOctal toHex toHexadecimal'.split(' '),
];

const METHOD = /^P\.(\w+) = (?:P\.(\w+) = )?function .*?^};$/gms;
const STATIC = /^ {2}Decimal\.(\w+) = (\1);/gm;
/** A thousand digits of pi, which only trigonometry reads. */
const PI = /^PI = new Decimal\(PI\);$|^ {2}PI_PRECISION = .*$/gm;

/** The library's source without the lines that attach those methods. The bundler drops what only they used. */
export function withoutUnused(source: string): string {
  const unmet = new Set(UNUSED_METHODS);
  const drop = (code: string, name: string, alias: string): string => {
    unmet.delete(name);
    unmet.delete(alias);
    return UNUSED_METHODS.includes(name) ? '' : code;
  };
  const trimmed = source.replace(METHOD, drop).replace(STATIC, drop).replace(PI, '');
  if (unmet.size)
    throw new Error(`Found decimal.js without ${[...unmet].join(', ')}; expected each, to drop.`);
  return trimmed;
}

/** The library hangs every method on one prototype, where a bundler cannot tell which are used. */
export const trimDecimal: Plugin = {
  name: 'trim-decimal',
  transform: (source, id) => (id.endsWith('/decimal.js/decimal.mjs') ? withoutUnused(source) : undefined),
};
