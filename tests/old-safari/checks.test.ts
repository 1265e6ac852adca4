import assert from 'node:assert/strict';
import { test } from 'node:test';
import { namesDefinedIn, scriptProblems } from './scripts.ts';
import { styleProblems } from './styles.ts';

const messages = (problems) => problems.map(({ message }) => message).join('\n');

for (const [code, message] of [
  ['/(?<=a)b/.test(x)', /lookbehind/],
  ['RegExp(`(?<!${a})b`)', /lookbehind/],
  ['/[a]/v.test(x)', /Parsing error/],
  ['class A { static {} }', /static block/],
  ['form.requestSubmit()', /requestSubmit\(\) needs Safari 16/],
  ['list.toSorted()', /toSorted\(\) needs Safari 16/],
  ['box.showPopover()', /needs Safari 17/],
  ['Object.groupBy(a, b)', /groupBy/],
  ['AbortSignal.timeout(1)', /timeout/],
  ['new CompressionStream("gzip")', /CompressionStream/],
  ['requestIdleCallback(f)', /requestIdleCallback/],
  ['map.values().map(f)', /iterator/],
  ['a.querySelector(`:popover-open`)', /selector/],
]) {
  test(`the check refuses ${code}`, () => assert.match(messages(scriptProblems(code)), message));
}

for (const [css, message] of [
  ['a{color:color-mix(in srgb,red,blue)}', /color-mix\(\) needs Safari 16.2/],
  [':root{--a:light-dark(red,blue)}', /light-dark\(\) needs Safari 17.5/],
  ['a{overflow:clip}', /overflow: clip needs Safari 16/],
  ['a{grid-template-columns:subgrid}', /subgrid needs Safari 16/],
  ['a{text-decoration:underline dotted}', /longhands/],
  ['a{field-sizing:content}', /field-sizing/],
  ['a{user-select:all}', /user-select/],
  ['a{height:2lh}', /unit lh/],
  ['a:popover-open{color:red}', /popover-open needs Safari 17/],
  ['a{& b{color:red}}', /Nesting/],
  ['@container (min-width:1px){a{color:red}}', /@container needs Safari 16/],
  ['@media (width>=1px){a{color:red}}', /range/],
]) {
  test(`the check refuses ${css}`, () => assert.match(messages(styleProblems(css)), message));
}

test('the check allows what Safari 15.4 has, and what has a fallback', () => {
  const code =
    'const o={union(a){}};o.union(1);a.at(-1);Object.values(a).map(f);d.showModal();structuredClone(a)';
  assert.deepEqual(scriptProblems(code, namesDefinedIn([code])), []);
  const css =
    'a:has(b){overflow:hidden;overflow:clip;inset:0}@supports (field-sizing:content){a{field-sizing:content}}';
  assert.deepEqual(styleProblems(css), []);
});
