import { describe, expect, test } from 'vitest';
import { definitions } from '../../../src/catalog/all-examples';
import { workOut } from '../../../src/kit/example/evaluate';
import { figureValue } from '../../../src/kit/example/figure';
import { toPrintedPlaces } from '../../../src/numbers/printed-places';
import computed from '../../fixtures/computed-figures.json';
import published from '../../../content/figures/published-figures.json';

const label = (item) => [
  `${item.example} ${new URLSearchParams(item.inputs)} (${item.source ?? item.about ?? 'computed'})`,
  item,
];

describe.each([
  ['published figures', published],
  ['separately computed figures', computed],
])('%s', (_, cases) => {
  test.each(cases.map(label))('%s', (_, { example, inputs, figures, toTheDollar }) => {
    const { results } = workOut(definitions[example], inputs).outcome;
    for (const [name, expected] of Object.entries(figures)) {
      expect(toPrintedPlaces(figureValue(results[name]), expected, toTheDollar), name).toBe(
        toPrintedPlaces(expected, expected, toTheDollar),
      );
    }
  });
});
