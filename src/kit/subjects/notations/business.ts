import { colored, withLetters } from './letters';
import type { Rewriter } from './usage';

const PV = colored('P', String.raw`\text{PV}`);
const PMT = String.raw`\text{PMT}`;

/** i = j/m, n = mt and FV = PV(1 + i)^n. With m taken, the payments in a year are p. */
export const business: Rewriter = {
  tex: (ours, { convertsRate, hasKeyN }) =>
    withLetters(ours.replace(/\\P e/g, String.raw`\P\,e`), {
      '\\P': PV,
      '\\r': colored('r', 'j'),
      '\\n': colored('n', 'm'),
      A: String.raw`\text{FV}`,
      M: PMT,
      D: PMT,
      N: hasKeyN ? 'N' : 'n',
      m: convertsRate ? String.raw`{m_{\text{new}}}` : 'p',
    }),
  wording: ({ convertsRate, hasKeyN }) => ({
    phrases: convertsRate ? [['with m = ', 'with a new m of ']] : [['(r/2)', '(j/2)']],
    letters: { P: 'PV', r: 'j', n: 'm', M: 'PMT', N: hasKeyN ? 'N' : 'n', m: convertsRate ? 'm' : 'p' },
  }),
};
