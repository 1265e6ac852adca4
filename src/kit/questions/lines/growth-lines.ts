import { amountText } from '../../example/wording';
import { periodName } from '../../inputs/frequency';
import type { WorkingLine } from '../question';
import type { Growth } from '../../slips/growth-slips';
import { line } from './line';

export function periodRateLine(rate: Growth['rate'] | string, n = 2): WorkingLine {
  return line(`Rate for one ${periodName(n)}`, 'factor', `i = ${rate} / ${n}`, {
    'rate-not-halved': `${rate}`,
  });
}

/** i and N. `rate` and `years` may be sums, or the symbols of earlier lines. */
export function periodLines(
  rate: Growth['rate'] | string,
  years: Growth['years'] | string,
  n = 2,
): WorkingLine[] {
  return [
    periodRateLine(rate, n),
    line(`Number of ${periodName(n)}s`, 'count', `N = ${years} * ${n}`, {
      'periods-not-doubled': `${years}`,
      'exponent-added': `${years} + ${n}`,
    }),
  ];
}

export const FACTOR_LINE = line('Growth factor', 'factor', 'F = (1 + i)^N', {
  'simple-interest': '1 + i * N',
});

/** i, N and the growth factor F. */
export function factorLines({ rate, years, frequency }: Omit<Growth, 'principal'>): WorkingLine[] {
  return [...periodLines(rate, years, frequency), FACTOR_LINE];
}

/** i, N, F and the balance A. */
export function balanceLines(terms: Growth, title = 'Balance'): WorkingLine[] {
  const { principal } = terms;
  return [
    ...factorLines(terms),
    line(title, 'money', `A = ${principal} * F`, { 'interest-for-balance': `${principal} * (F - 1)` }),
  ];
}

/** i, N, F, A and the interest I. */
export function interestLines(terms: Growth): WorkingLine[] {
  const { principal } = terms;
  return [
    ...factorLines(terms),
    line('Balance', 'money', `A = ${principal} * F`),
    line('Interest', 'money', `I = A - ${principal}`, { 'balance-for-interest': 'A' }),
  ];
}

/** S, what a dollar at the end of each period grows to. It follows i and N. */
export const seriesLine = (): WorkingLine =>
  line(`What ${amountText(1)} a period grows to`, 'factor', 'S = ((1 + i)^N - 1) / i');

/** The growth factor in one line, where the working has much else to do. */
export function wholeFactorLine(title: string, { rate, years }: Pick<Growth, 'rate' | 'years'>): WorkingLine {
  const periods = years.times(2);
  return line(title, 'factor', `F = (1 + ${rate} / 2)^${periods}`, {
    'rate-not-halved': `(1 + ${rate})^${periods}`,
    'periods-not-doubled': `(1 + ${rate} / 2)^${years}`,
    'simple-interest': `1 + ${rate} * ${years}`,
  });
}

/** i, a year's growth F, and the APY. */
export function apyLines(rate: Growth['rate'], n: number): WorkingLine[] {
  return [
    periodRateLine(rate, n),
    line(`What ${amountText(1)} grows to in a year`, 'factor', `F = (1 + i)^${n}`, {
      'nominal-for-apy': `1 + i * ${n}`,
      'one-period': '1 + i',
    }),
    line('APY', 'percent', 'Y = F - 1', { 'one-kept': 'F' }),
  ];
}
