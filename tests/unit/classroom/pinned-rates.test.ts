import { expect, onTestFinished, test } from 'vitest';
import { definitions } from '../../../src/catalog/all-examples';
import { readAsk, writeAsk } from '../../../src/classroom/assignment/assignment-link';
import { readCase } from '../../../src/classroom/assignment/own-question';
import { pinned } from '../../../src/classroom/assignment/pinned-rates';
import { EE_BOND_RATES } from '../../../src/engine/savings-bonds/ee-bond-rates';
import { I_BOND_RATES } from '../../../src/engine/savings-bonds/i-bond-rates';
import { askedOf } from './support';

const monthOf = ([year, month]) => `${year}-${String(month).padStart(2, '0')}`;

function announce(table, ...rates) {
  const [year, month] = table.at(-1);
  table.push(month === 5 ? [year, 11, ...rates] : [year + 1, 5, ...rates]);
  onTestFinished(() => void table.pop());
}

test.each([
  // 400 units of $25 grow for three months, at 1.40 + 2 × 2.04 + 1.40% of 2.04 = 5.51%, to $25.34.
  ['i-bond/value?issued=2027-06&on=2027-12', 10136],
  // 800 units of $12.50 grow for three months, at the teacher's 4%, to $12.62.
  ['ee-bond/value?issued=2026-12&on=2027-06&rate=4', 10096],
])('the link %s, with no pin, keeps the rates of its release', (ask, answer) => {
  const before = askedOf(ask);
  announce(I_BOND_RATES, 3, 4);
  announce(EE_BOND_RATES, 9);
  const after = askedOf(ask);
  expect([+before.answer, +after.answer]).toEqual([answer, answer]);
  expect([after.text, after.slips]).toEqual([before.text, before.slips]);
});

test('a pin leaves out later rates, and the student is told', () => {
  // May 2022 had no fixed rate, and 9.62%. Three months take $25 to $25.59.
  const { answer, worked } = askedOf('i-bond/value?issued=2024-01&on=2024-07&rates=2022-05');
  expect(+answer).toBe(10236);
  expect(worked.outcome.convention).toContain('Use no rate announced after May 2022');
});

test('a question that is set now is pinned to the latest rates', () => {
  const set = (ask) => writeAsk(pinned(definitions[ask.split('/')[0]], readAsk(ask)));
  expect(
    ['i-bond/value?amount=50', 'ee-bond/value', 'i-bond/value?rates=2022-05', 'cd/balance'].map(set),
  ).toEqual([
    `i-bond/value?amount=50&rates=${monthOf(I_BOND_RATES.at(-1))}`,
    `ee-bond/value?rates=${monthOf(EE_BOND_RATES.at(-1))}`,
    'i-bond/value?rates=2022-05',
    'cd/balance',
  ]);
});

test('a pin to rates that this copy of the site lacks is refused', () =>
  expect(readCase(definitions['i-bond'], readAsk('i-bond/value?rates=2098-05')).message).toMatch(
    /^Last rates announced/,
  ));
