import { describe, expect, test } from 'vitest';
import { definitions } from '../../../src/catalog/all-examples';
import { Decimal, roundHalfUp } from '../../../src/engine/basics/decimal';
import { growthFactor } from '../../../src/engine/growth/growth';
import { workOut } from '../../../src/kit/example/evaluate';
import { figureValue } from '../../../src/kit/example/figure';
import misprints from '../../../content/figures/misprints.json';
import { outcomeOf, resultsOf } from '../../support/outcomes';
import { heightsOf } from '../../support/charts';

describe('the example', () => {
  const { charts } = outcomeOf('frequency');

  test('charts what each step up adds', () => {
    const gains = charts.gains.bars.map(({ figure }) => figureValue(figure));
    expect(gains).toEqual(['152.63', '79.07', '53.79', '26.32', '0.90']);
  });

  test('charts the gain from annual to monthly, under the continuous ceiling', () => {
    const [ceiling, gains] = charts.main.series.map((series) =>
      heightsOf(series).map((value) => value.toFixed(2)),
    );
    expect(new Set(ceiling)).toEqual(new Set(['312.71']));
    expect([gains[0], gains.at(-1)]).toEqual(['0.00', '285.49']);
  });
});

test('the rule for a part period changes nothing without one', () => {
  expect(resultsOf('frequency', 'part=simple')).toEqual(resultsOf('frequency'));
});

describe('the daily compounding misprint', () => {
  const { results } = workOut(definitions.frequency).outcome;
  const printed = (name) =>
    misprints.find(({ example, result }) => example === 'frequency' && result === name).printed;

  test.each(['daily', 'daily-interest', 'daily-gain'])('puts %s exactly one cent too high', (name) => {
    expect(new Decimal(printed(name)).minus(results[name].value).toFixed()).toBe('0.01');
  });

  test('is what a growth factor rounded to 1.82203 gives', () => {
    const factor = roundHalfUp(growthFactor(new Decimal('0.06'), 365, new Decimal(10)), 5);
    const balance = factor.times(10000);
    expect(factor.toFixed()).toBe('1.82203');
    expect(balance.toFixed(2)).toBe(printed('daily'));
    expect(balance.minus(10000).toFixed(2)).toBe(printed('daily-interest'));
    expect(balance.minus(results.monthly.value).toFixed(2)).toBe(printed('daily-gain'));
  });
});
