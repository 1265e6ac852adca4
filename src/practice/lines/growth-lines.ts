import { periodName } from '../../examples/inputs/frequency';
import type { Line } from '../question';
import type { Growth } from '../slips/growth-slips';
import { line } from './line';

/** i and N. `rate` and `years` may be sums, or the symbols of earlier lines. */
export function periodLines(rate: Growth['rate'] | string, years: Growth['years'] | string, n = 2): Line[] {
  const period = periodName(n);
  return [
    line(`Rate for one ${period}`, 'factor', `i = ${rate} / ${n}`, { 'rate-not-halved': `${rate}` }),
    line(`Number of ${period}s`, 'count', `N = ${years} * ${n}`, {
      'periods-not-doubled': `${years}`,
      'exponent-added': `${years} + ${n}`,
    }),
  ];
}

export const FACTOR_LINE = line('Growth factor', 'factor', 'F = (1 + i)^N', {
  'simple-interest': '1 + i * N',
});

/** i, N and the growth factor F. */
export function factorLines({ rate, years, frequency }: Omit<Growth, 'principal'>): Line[] {
  return [...periodLines(rate, years, frequency), FACTOR_LINE];
}

/** i, N, F and the balance A. */
export function balanceLines(terms: Growth, title = 'Balance'): Line[] {
  const { principal } = terms;
  return [
    ...factorLines(terms),
    line(title, 'money', `A = ${principal} * F`, { 'interest-for-balance': `${principal} * (F - 1)` }),
  ];
}

/** i, N, F, A and the interest I. */
export function interestLines(terms: Growth): Line[] {
  const { principal } = terms;
  return [
    ...factorLines(terms),
    line('Balance', 'money', `A = ${principal} * F`),
    line('Interest', 'money', `I = A - ${principal}`, { 'balance-for-interest': 'A' }),
  ];
}

/** S, what a dollar at the end of each period grows to. It follows i and N. */
export const SERIES_LINE = line('What $1 a period grows to', 'factor', 'S = ((1 + i)^N - 1) / i');
