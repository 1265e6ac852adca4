import { h } from 'preact';
import { renderToString } from 'preact-render-to-string';
import { expect, test } from 'vitest';
import { Lines, scalesOf } from '../../../src/islands/pictures/Lines';

const chartOf = (points, look = {}, reach = []) => ({
  series: [{ tone: 'interest', points, ...look }],
  reach,
});
const RISING = [
  [2, 10],
  [3, 20],
  [6, 50],
];

function pathsOf(chart, scales = scalesOf(chart)) {
  const markup = renderToString(h(Lines, { series: chart.series, scales }));
  return [...markup.matchAll(/ d="(.*?)"/g)].map(([, path]) => path);
}

test.each([
  ['a line fills the picture', {}, [], ['M0,100L25,75L100,0']],
  ['a scale reaches zero when told', {}, [0], ['M0,80L25,60L100,0']],
  ['stairs hold each height', { stairs: true }, [0], ['M0,80H25V60H100V0']],
  ['columns stand on zero', { style: 'columns' }, [-50], ['M0,40V50M25,30V50M100,0V50']],
  ['an area stands on zero', { style: 'area' }, [-50], ['M0,40L25,30L100,0V50H0Z', 'M0,40L25,30L100,0']],
  ['an area stops at the foot', { style: 'area' }, [], ['M0,100L25,75L100,0V100H0Z', 'M0,100L25,75L100,0']],
])('%s', (_, look, reach, paths) => expect(pathsOf(chartOf(RISING, look, reach))).toEqual(paths));

test('a level line lies at the foot', () => {
  expect(
    pathsOf(
      chartOf([
        [0, 7],
        [1, 7],
      ]),
    ),
  ).toEqual(['M0,100L100,100']);
});

test('a chart shares its scales with its ghost, whose span doubles in a drag', () => {
  const [chart, ghost] = [
    chartOf(RISING, {}, [0]),
    chartOf([
      [1, 0],
      [6, 40],
    ]),
  ];
  expect(pathsOf(chart, scalesOf(chart, 10, ghost))).toEqual(['M20,80L40,60L100,0']);
  // 50 outgrows 40, so the top goes to 80.
  expect(pathsOf(chart, scalesOf(chart, 10, ghost, true))).toEqual(['M20,87.5L40,75L100,37.5']);
});
