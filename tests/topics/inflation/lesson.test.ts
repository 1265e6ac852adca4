import { expect, test } from 'vitest';
import { dollars, taught } from '../../support/taught';

const lesson = taught('inflation', { principal: '8200', rate: '7', inflation: '4', years: '12' });

test.each([0, 5, 12])('the baskets after %d years', (year) => {
  const [balance, price] = [8200 * 1.035 ** (2 * year), 820 * 1.04 ** year];
  expect(lesson.labels('baskets', year)).toEqual([
    'Today $8,200.00',
    `${year ? `After ${year} years` : 'At the start'} ${dollars(balance)}`,
    `One basket then ${dollars(price)}`,
  ]);
  expect(lesson.frame('baskets', year).says).toContain(`about ${+(balance / price).toFixed(1)} baskets`);
});

test('the first year’s race, won and lost', () => {
  const behind = taught('inflation', { rate: '2', inflation: '6' });
  expect(behind.labels('standing-still')).toEqual(['Interest $201.00', 'Needed to keep up $600.00']);
  expect(behind.frame('standing-still').says).toContain('falls $399.00 behind');
  expect(taught('inflation').frame('standing-still').says).toContain('gets $206.25 ahead');
});

test.each([
  ['basket-after', (820 * 1.08).toFixed(2), 'simple-inflation'],
  ['basket-after', (820 * 1.04 * 1.02 ** 2).toFixed(2), 'prices-semiannual'],
  ['basket-after', (820 * 1.04 * 0.04).toFixed(2), 'change-for-price'],
  ['real-rate', '3', 'subtracted'],
  ['real-rate', '3.1225', 'subtracted-from-apy'],
  ['real-rate', ((1.07 / 1.04 - 1) * 100).toFixed(4), 'nominal-for-apy'],
])('for %s, %s is the slip %s', (name, text, slip) =>
  expect(lesson.mark(name, text, name === 'real-rate' ? 4 : 2).slip.id).toBe(slip),
);

test('a balance that buys almost nothing is not said to buy about 0 baskets', () => {
  const lesson = taught('inflation', { rate: '1', inflation: '8', years: '100' });
  expect(lesson.frame('baskets').says).toContain('buys only a sliver of one,');
});
