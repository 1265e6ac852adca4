import { expect, test } from 'vitest';
import { drawerOf } from '../../support/formula-drawer';
import { outcomeOf, resultsOf } from '../../support/outcomes';
import { heightsOf } from '../../support/charts';

test('charts the lead of whichever offer wins', () => {
  const [lead] = outcomeOf('offers', 'rate-b=4.56').charts.main.series;
  expect([lead.name, heightsOf(lead).at(-1).toFixed(2)]).toEqual(['Lead', '2.18']);
});

test('the rule for a part period changes nothing without one', () => {
  expect(resultsOf('offers', 'part=simple')).toEqual(resultsOf('offers'));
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
