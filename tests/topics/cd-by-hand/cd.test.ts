import { expect, test } from 'vitest';
import { drawerOf } from '../../support/formula-drawer';
import { outcomeOf, resultsOf } from '../../support/outcomes';

test('a daily ledger keeps its figure, and says what rounding every day does to it', () => {
  const link = 'principal=100&rate=1.5&years=1&frequency=365&method=ledger';
  expect(resultsOf('cd', link).interest).toBe('0.00');
  expect(outcomeOf('cd', link).convention).toMatch(/Rounding every day.*fractions of a cent/);
  expect(outcomeOf('cd', 'method=ledger').convention).not.toMatch(/every day/);
});

test('an empty table says why it is empty', () => {
  expect(outcomeOf('cd', 'years=0').tables.schedule.whyEmpty).toContain('No time passes');
});

test.each([[{ method: 'hand' }], [{ method: 'ledger' }]])(
  'at %o it says that no built-in function follows its convention',
  async (given) => {
    expect((await drawerOf('cd', given)).note).toContain('No built-in function');
  },
);
