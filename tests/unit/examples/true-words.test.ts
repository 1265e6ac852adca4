import { expect, test } from 'vitest';
import { Decimal } from '../../../src/engine/basics/decimal';
import { working, workingMoney } from '../../../src/kit/example/wording';
import { outcomeOf, resultsOf } from '../../support/outcomes';

test('a daily ledger keeps its figure, and says what rounding every day does to it', () => {
  const link = 'principal=100&rate=1.5&years=1&frequency=365&method=ledger';
  expect(resultsOf('cd', link).interest).toBe('0.00');
  expect(outcomeOf('cd', link).convention).toMatch(/Rounding every day.*fractions of a cent/);
  expect(outcomeOf('cd', 'method=ledger').convention).not.toMatch(/every day/);
});

test('an empty table says why it is empty', () => {
  expect(outcomeOf('mortgage', 'principal=0').tables.schedule).toMatchObject({
    length: 0,
    whyEmpty: expect.stringContaining('Nothing is borrowed'),
  });
  expect(outcomeOf('cd', 'years=0').tables.schedule.whyEmpty).toContain('No time passes');
});

test('4.56% monthly beats 4.6% semiannually, as the questions page says', () => {
  expect(outcomeOf('offers', 'rate-b=4.56').summary).toMatch(/^Offer B wins/);
  expect(outcomeOf('offers').summary).toMatch(/^Offer A wins/);
});

test('a figure in the working is whole or marked as cut, and never cut down to 0 or 1', () => {
  const shown = (format, value) => format(new Decimal(value));
  expect(shown(working, '0.0225')).toBe('0.0225');
  expect(shown(working, '0.0000000000000833333')).toBe('0.00000000000008333…');
  expect(shown(working, '1.0000000000005')).toBe('1.0000000000005');
  expect(shown(workingMoney, '16386.164402')).toBe('$16,386.1644…');
  expect(shown(workingMoney, '25.5')).toBe('$25.50');
});
