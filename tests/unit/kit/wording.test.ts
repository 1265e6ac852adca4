import { expect, test } from 'vitest';
import { Decimal } from '../../../src/engine/basics/decimal';
import { working, workingMoney } from '../../../src/kit/example/wording';

test('a figure in the working is whole or marked as cut, and never cut down to 0 or 1', () => {
  const shown = (format, value) => format(new Decimal(value));
  expect(shown(working, '0.0225')).toBe('0.0225');
  expect(shown(working, '0.0000000000000833333')).toBe('0.00000000000008333…');
  expect(shown(working, '1.0000000000005')).toBe('1.0000000000005');
  expect(shown(workingMoney, '16386.164402')).toBe('$16,386.1644…');
  expect(shown(workingMoney, '25.5')).toBe('$25.50');
});
