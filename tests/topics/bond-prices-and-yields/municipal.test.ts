import { expect, test } from 'vitest';
import { resultsOf } from '../../support/outcomes';

// Worked out with Python's decimal module.
test('at ?tax=37 it gives the separately computed figures', () => {
  expect(resultsOf('municipal', 'tax=37')).toMatchObject({ 'equivalent-rate': '5.5556' });
});
