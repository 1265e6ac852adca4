import { type Decimal, toCents } from '../../../engine/basics/decimal';
import type { Balanced } from '../../../engine/time-value/five-keys';
import { formatCount, formatMoney, formatPercent } from '../../../numbers/format';
import { defineExample } from '../../../kit/example/definition';
import { duration, figureText, percent } from '../../../kit/example/figure';
import { type Key, KEY_NAMES } from '../../../kit/subjects/time-value/key-names';
import { bySign } from '../../../kit/example/wording';
import { inputs } from './inputs';
import { held, solve } from './solve';
import { stepsOf } from './steps';
import { balanceBars, progressTable, ratePlot } from './views';

function moves(amount: Decimal, when: string): string {
  const size = formatMoney(amount.abs());
  return bySign(
    toCents(amount),
    `It is positive, so you receive ${size} ${when}.`,
    `No money moves ${when}.`,
    `It is negative, so you pay ${size} ${when}.`,
  );
}

function meaning(unknown: Key, balanced: Balanced): string {
  const { years, present, payment, future, otherRate } = balanced;
  if (unknown === 'n') return `That is ${formatCount(years, 'year')}.`;
  if (unknown === 'iy') return otherRate ? '' : 'That is the nominal rate for a year.';
  if (unknown === 'pmt') return moves(payment, 'each period');
  return unknown === 'pv' ? moves(present, 'at the start') : moves(future, 'at the end');
}

export default defineExample({
  id: 'tvm',
  inputs,
  compute(values) {
    const balanced = solve(values);
    const { factors, otherRate } = balanced;
    const unknown = values.solve;
    const answer = held(balanced, unknown);

    return {
      results: {
        answer,
        'other-answer': otherRate && percent(otherRate),
        'period-rate': percent(factors.periodRate),
        years: duration(balanced.years),
      },
      words: { answer: KEY_NAMES[unknown], meaning: meaning(unknown, balanced) },
      flags: { 'two-rates': Boolean(otherRate), searched: unknown === 'iy' },
      convention: `Money you receive is positive, and money you pay is negative. Nothing is rounded until it is shown${factors.periods.isInteger() ? '' : ', and a part period counts as part of a payment'}.`,
      summary: `${KEY_NAMES[unknown]} is ${figureText(answer)}${otherRate ? ` or ${formatPercent(otherRate)}` : ''}.`,
      steps: () => stepsOf(balanced, unknown),
      charts: () => ({
        main: balanceBars(balanced),
        rates: unknown === 'iy' ? ratePlot(balanced) : undefined,
      }),
      tables: () => ({ schedule: progressTable(balanced) }),
    };
  },
});
