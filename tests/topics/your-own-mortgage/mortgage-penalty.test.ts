import { expect, test } from 'vitest';
import { outcomeOf, resultsOf } from '../../support/outcomes';
import { heightsOf } from '../../support/charts';

const penalty = (query) => resultsOf('mortgage-penalty', query);

test('at either crossing the two estimates are equal', () => {
  const { 'crossing-rate': comparison, 'crossing-months': months } = penalty();
  expect([comparison, months]).toEqual(['4.5000', '10']);
  for (const given of [{ comparison }, { months }])
    expect(penalty(given)).toMatchObject({ 'three-months': '3750.00', differential: '3750.00' });
});

test('each chart has a point where its lines cross', () => {
  for (const { series } of Object.values(outcomeOf('mortgage-penalty', 'rate=4.79&months=29').charts)) {
    const [, differential, threeMonths] = series.map(heightsOf);
    expect(differential.filter((value, index) => value.eq(threeMonths[index]))).toHaveLength(1);
  }
});

test('when rates have risen, no length of term makes them cross', () => {
  expect(penalty('comparison=6')['crossing-months']).toBeUndefined();
});

test.each(['30', '30 months', '2.5 years', '2 years 6 months'])('"%s" is 30 months', (months) => {
  expect(penalty({ months }).differential).toBe('11250.00');
});
