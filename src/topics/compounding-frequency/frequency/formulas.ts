import type { Formulas } from '../../../kit/example/definition';
import { simplePartSymbols, simplePartTex } from '../../../kit/subjects/growth/formulas';

const n = String.raw`\htmlClass{q-n}{@{n}}`;

export default {
  'simple-row': { symbols: String.raw`\P(1 + \r\t)` },
  'annual-row': { symbols: String.raw`\P(1 + \r)^{\t}` },
  'periodic-row': { symbols: String.raw`{\P(1 + \tfrac{\r}{${n}})^{${n}\t}}` },
  'continuous-row': { symbols: String.raw`\P e^{\r\t}` },
  simple: {
    symbols: String.raw`A_{\text{simple}} = \P(1 + \r\t)`,
    numbers: String.raw`A_{\text{simple}} = @{principal}\,(1 + @{rate} \times @{years}) = @{balance}`,
  },
  annual: {
    symbols: String.raw`A = \P(1 + \r)^{\t}`,
    numbers: String.raw`A = @{principal}\,(1 + @{rate})^{@{years}} = @{balance}`,
  },
  periodic: {
    symbols: String.raw`A = \P\left(1 + \frac{\r}{${n}}\right)^{${n}\t}`,
    numbers: String.raw`A = @{principal}\left(1 + \frac{@{rate}}{${n}}\right)^{@{periods}} = @{balance}`,
  },
  continuous: {
    symbols: String.raw`A = \P e^{\r\t}`,
    numbers: String.raw`A = @{principal} \times e^{@{rate} \times @{years}} = @{balance}`,
  },
  'split-row': { symbols: String.raw`\P${simplePartTex(String.raw`\tfrac{\r}{${n}}`)}` },
  split: {
    symbols: String.raw`A = \P${simplePartSymbols(String.raw`\frac{\r}{${n}}`)}`,
    numbers: String.raw`A = @{principal}${simplePartTex(String.raw`\frac{@{rate}}{${n}}`)} = @{balance}`,
  },
} satisfies Formulas;
