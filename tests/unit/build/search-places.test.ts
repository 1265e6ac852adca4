import { expect, test } from 'vitest';
import { searchPlaces } from '../../../src/build/plugins/search-places';
import { searchText } from '../../../src/build/plugins/search-text';
import { placesNamed } from '../../../src/islands/search/places';

const entry = (id, term, also = '') =>
  `<div id="${id}" data-also="${also}"><dt>${term}</dt><dd>Its meaning. <a data-pagefind-ignore>A lesson</a></dd></div>`;
const pages = {
  accuracy: '<h1>Accuracy</h1><h3 id="bonds">Bonds</h3><h2 id="deposits">Regular deposits</h2>',
  glossary: `<h1>Glossary</h1><dl class="glossary">${[
    entry('annuity', 'Annuity'),
    entry('bond', 'Bond'),
    entry('cd', 'Certificate of deposit (CD)'),
    entry('ee', 'EE bond'),
    entry('par', 'Face value', 'par|par value'),
    entry('half', 'Half-yearly'),
    entry('72', 'Rule of 72'),
  ].join('')}</dl>`,
  'lessons/ee': '<h1>EE bonds</h1><h2 id="summary">Summary</h2>',
  'lessons/goal': `<h1>A goal</h1><h2 id="deposits">Regular deposits</h2><p>See the rule of 72.</p>
    <h2 id="doubling">Doubling time and the rule of 72</h2>
    <details class="fold" id="why"><summary>Why it’s 72</summary><p>Logarithms.</p></details>
    <h2 id="summary">Summary</h2>`,
};
const places = searchPlaces(
  Object.entries(pages).map(([path, body]) => [
    `${path}/index.html`,
    searchText(`<main id="content" data-pagefind-body>${body}</main>`),
  ]),
);
const found = (query, here = '/') => placesNamed(places, query, here).map(({ url }) => url);

test.each([
  ['cd', '/glossary/#cd'],
  ['certificates of deposit', '/glossary/#cd'],
  ['What is a CD?', '/glossary/#cd'],
  ['par value', '/glossary/#par'],
  ['half yearly', '/glossary/#half'],
  ['halfyearly', '/glossary/#half'],
  ['annuities', '/glossary/#annuity'],
  ['annui', '/glossary/#annuity'],
  ['bonds', '/glossary/#bond'],
  ['EE bond', '/glossary/#ee'],
  ['EE bonds', '/lessons/ee/'],
  ['regular deposits', '/lessons/goal/#deposits'],
  ['doubling time', '/lessons/goal/#doubling'],
  ["why it's 72", '/lessons/goal/#why'],
])('“%s” leads to %s', (query, url) => expect(found(query)[0]).toBe(url));

test('an entry is followed by the section that names it, and not by one that mentions it', () => {
  expect(found('rule of 72')).toEqual(['/glossary/#72', '/lessons/goal/#doubling']);
});

test('a heading that many lessons have leads to the one being read', () => {
  for (const here of ['/lessons/ee/', '/lessons/goal/'])
    expect(found('summary', here)[0]).toBe(`${here}#summary`);
});

test.each(['', '?!', 'an', 'ule', 'A = g'])('“%s” names nothing', (query) =>
  expect(found(query)).toEqual([]),
);

test('text in an example or a fold belongs to it, and text after it to the section around it', () => {
  const text = searchText(`<main data-pagefind-body><h2 id="section">Section</h2>
    <div class="on-lesson" id="cd"><div class="example-head"><h3>A CD</h3></div></div><p>After.</p>
    <details class="fold" id="why"><summary>Why</summary></details><p>After.</p></main>`);
  expect(text.match(/(?<=<h\d id=")\w+/g)).toEqual(['section', 'cd', 'section', 'why', 'section']);
});

test('an entry carries its meaning alone, and a section its opening', () => {
  const textAt = (url) => places.find((place) => place.url === url).text;
  expect(textAt('/glossary/#bond')).toBe('Its meaning.');
  expect(textAt('/lessons/goal/#why')).toBe('Logarithms.');
});
