import { expect, test } from 'vitest';
import { outcomeOf, resultsOf } from '../../support/outcomes';

// Worked out with Python's decimal module.
test('at the defaults it gives the separately computed figures', () => {
  expect(resultsOf('loan')).toMatchObject({ 'simple-interest': '2160.00', 'interest-on-interest': '258.08' });
});

test('a loan inside its first half-year does not claim that compounding adds to it', () => {
  expect(outcomeOf('loan', 'years=0.25').words.effect).toMatch(/^which is \$1\.98 more/);
});
