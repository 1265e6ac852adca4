import { notatedExample } from '../../../src/build/typeset/notated-examples';
import { REWRITERS } from '../../../src/catalog/all-notations';
import { withVariants } from '../../../src/kit/subjects/notations/slots';

// What each book's letters mean, stated apart from the code that writes them.

const mi = (letter) => `<mi>${letter}</mi>`;

function meanings(notation, id) {
  if (notation === 'school')
    return {
      n: mi('t'),
      k: mi('n'),
      'C.I.': mi('I'),
      R: `<mrow><mo>(</mo><mn>100</mn>${mi('r')}<mo>)</mo></mrow>`,
    };
  const keys =
    id === 'tvm'
      ? {}
      : { n: mi('N'), PV: mi('P'), FV: mi('A'), PMT: mi(/calculator|spreadsheet/.test(id) ? 'D' : 'M') };
  return { j: mi('r'), m: mi('n'), p: mi('m'), ...keys };
}

const NAME = /<(?:mi|mtext)>([^<]+)<\/(?:mi|mtext)>/g;
const UNSEEN = /<\/?(mrow|mstyle|mspace)[^>]*>|<mtext>\s*<\/mtext>/g;

export const namesIn = (mathml) => [...mathml.matchAll(NAME)].map(([, name]) => name);

/** A line with each of the book's letters replaced by what it means. An R that a line finds stays, as does a second rate's. */
export function inOurLetters(mathml, notation, id) {
  const meaning = meanings(notation, id);
  return mathml?.replace(NAME, (element, name, at) => {
    const after = mathml.slice(at + element.length).replace(UNSEEN, '');
    const isFound = !/<m[ino]>|<mtext>/.test(mathml.slice(0, at)) && /^<mo[^>]*>=/.test(after);
    if (name === 'R' && (isFound || after.startsWith('<mtext>new'))) return element;
    return meaning[name] ?? element;
  });
}

/** The typeset formulas of an example as a page fills them. */
export function notatedTypeset(notation, id) {
  const { templates, wording } = notatedExample(REWRITERS[notation], id);
  return { wording, template: (key, slot) => withVariants(templates[key], slot) };
}
