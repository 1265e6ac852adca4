import { expect, test } from 'vitest';
import { definitions } from '../../../src/catalog/all-examples';
import { figureValue } from '../../../src/kit/example/figure';
import { sweptRuns } from '../../sweeps';
import { casesFor } from '../../support/example-cases';
import { seededExamples } from '../../support/seeded-examples';
import { heightsOf } from '../../support/charts';

function endsOf(chart, listed) {
  if (chart.kind === 'bars') {
    const marked = { ...chart.bars[chart.marker], label: 'marked' };
    return [...chart.bars, marked].flatMap(({ label, figure }) => (label in listed ? { label, figure } : []));
  }
  return chart.series.map((series) => ({
    label: series.name,
    figure: { kind: chart.yKind, value: heightsOf(series).at(chart.marker ?? -1) },
  }));
}

function wrongEnds({ definition, values, outcome }, charts = outcome.charts) {
  const listed = casesFor(definition.id).chartEnds ?? {};
  const of = (name) => outcome.results[name]?.value ?? values[name];
  const ends = Object.values(charts).flatMap((chart) => (chart ? endsOf(chart, listed) : []));
  return ends.flatMap(({ label, figure }) => {
    const slug = label.toLowerCase().replaceAll(' ', '-');
    const end = listed[label] ?? [slug, `${slug}-balance`].find(of);
    if (!end) return `"${label}" is named for no result: add it to chartEnds in ${definition.id}.cases.ts`;
    if (end.reason || !figure.value) return [];
    const value = typeof end === 'string' ? of(end) : end(of);
    const [drawn, expected] = [figureValue(figure), value && figureValue({ ...figure, value })];
    return drawn === expected ? [] : `"${label}" ends at ${drawn}, not ${expected}`;
  });
}

test.each(Object.keys(definitions))('each series of %s ends at the result it is named for', async (id) => {
  for (const { worked, link } of await seededExamples(definitions[id], sweptRuns(150).numRuns))
    expect(wrongEnds(worked), link).toEqual([]);
});

test('a series drawn from another’s data is caught', async () => {
  const [{ worked }] = await seededExamples(definitions.accounts, 0);
  const { main } = worked.outcome.charts;
  const { points } = main.series.find(({ name }) => name === 'Tax-free');
  const series = main.series.map((each) => (each.name === 'Taxable' ? { ...each, points } : each));
  expect(wrongEnds(worked, { main: { ...main, series } })).toEqual([
    expect.stringContaining('"Taxable" ends at'),
  ]);
});
