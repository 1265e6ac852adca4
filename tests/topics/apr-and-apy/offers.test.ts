import { expect, test } from 'vitest';
import { drawerOf } from '../../support/formula-drawer';
import { outcomeOf, resultsOf } from '../../support/outcomes';
import { heightsOf } from '../../support/charts';

test.each([
  ['', 'Offer A wins, by $4.08 after 5 years.'],
  ['rate-b=4.56', 'Offer B wins, by $2.18 after 5 years, although its nominal rate is lower.'],
  ['rate-a=6&rate-b=6.09&frequency-b=1', 'The APYs are equal, so neither offer wins.'],
  ['principal=10', 'Offer A has the higher APY, but here the two balances agree to the cent.'],
])('?%s says "%s"', (query, verdict) => {
  expect(outcomeOf('offers', query).words.verdict).toBe(verdict);
});

test('charts the lead of whichever offer wins', () => {
  const [lead] = outcomeOf('offers', 'rate-b=4.56').charts.main.series;
  expect([lead.name, heightsOf(lead).at(-1).toFixed(2)]).toEqual(['Lead', '2.18']);
});

test('the rule for a part period changes nothing without one', () => {
  expect(resultsOf('offers', 'part=simple')).toEqual(resultsOf('offers'));
  expect(outcomeOf('offers').flags['part-period']).toBe(false);
});

test('simple interest in a part period can put the lower APY ahead', () => {
  // $10,500 against $10,490, though B's APY is 10.04%.
  const { summary } = outcomeOf(
    'offers',
    'years=0.5&rate-a=10&frequency-a=1&rate-b=9.8&frequency-b=2&part=simple',
  );
  expect(summary).toMatch(/^Offer A wins, by \$10\.00 .* the part period decides it/);
});

test('4.56% monthly beats 4.6% semiannually, as the questions page says', () => {
  expect(outcomeOf('offers', 'rate-b=4.56').summary).toMatch(/^Offer B wins/);
  expect(outcomeOf('offers').summary).toMatch(/^Offer A wins/);
});

// LibreOffice accepts some of these, so recalculating there would not notice.
test('at ?rate-a=0&rate-b=-1 it avoids the functions that Excel refuses there', async () => {
  expect((await drawerOf('offers', { 'rate-a': '0', 'rate-b': '-1' })).formulas.join()).not.toMatch(
    /EFFECT|NOMINAL|PRICE|YIELD/,
  );
});
