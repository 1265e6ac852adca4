import { Decimal, trim, ZERO } from '../../../../engine/basics/decimal';
import type { MovedFlow } from '../../../../engine/time-value/timeline';
import { sizeInWords } from '../flow-rows';
import { rateInWords } from '../rate-rows';
import { atTime } from '../times';
import { valuationOf } from '../valuation';
import { money, percent } from '../../../../kit/example/figure';
import { working } from '../../../../kit/example/wording';
import { formatAmount } from '../../../../numbers/format';
import type { Teaching } from '../../../../kit/lesson/teaching';
import type example from '../definition';
import { gatheredSeries, oneAmount } from './diagrams';
import { farthestSample, firstSample, yearRate } from './samples';

/** A longer equation is easier to read as the example's table. */
const MOST_TERMS = 6;

/** "$4,000 × 1.0609 + $6,000 × 0.888487… = x" */
function equationOf(moved: MovedFlow[]): string {
  const term = ({ flow, factor }: MovedFlow): string =>
    sizeInWords(flow) + (trim(factor).eq(1) ? '' : `\u00a0×\u00a0${working(factor, 6)}`);
  const side = (isPaid: boolean): string =>
    moved
      .filter(({ flow }) => flow.amount.lt(0) === isPaid)
      .map(term)
      .join(' + ') || '0';
  return `${side(false)} = ${side(true)}`;
}

export default {
  notes(timeline, { flags, results }) {
    const { rates, at } = timeline;
    const { path, moved, x } = valuationOf(timeline);
    const isWritten = !!x && moved.length <= MOST_TERMS;
    const { when, amount } = farthestSample(timeline);
    const yearly = yearRate(timeline);
    const earns = rates.every(({ rate }) => rate.gt(0));
    return {
      figures: { moved: money(amount.times(path.carry(when, at))), 'year-rate': percent(yearly) },
      words: {
        rate: rates[0] ? rateInWords(rates[0]) : '',
        'year-factor': working(yearly.plus(1), 6),
        first: formatAmount(firstSample(timeline).amount),
        far: `${formatAmount(amount)} ${atTime(when)}`,
        focal: atTime(at),
        equation: isWritten ? equationOf(moved) : '',
        way: when.gt(at)
          ? 'after the focal date, so it moves back: divide'
          : 'before the focal date, so it moves forward: multiply',
        factor: working(path.carry(Decimal.min(when, at), Decimal.max(when, at)), 8),
      },
      flags: {
        earns,
        written: isWritten,
        moves: !when.eq(at),
        changes: rates.length > 1,
        balances: earns && flags.unknown && results.answer.value.gt(0),
      },
    };
  },
  variations: {
    'no-interest': () => ({ rates: [{ from: ZERO, rate: ZERO, frequency: 2 }] }),
    'x-later': ({ flows }) => ({
      flows: flows.map((flow) => (flow.unknown ? { ...flow, when: flow.when.plus(1) } : flow)),
    }),
    'rate-rise': ({ rates: [only, changed] }) =>
      only && !changed
        ? { rates: [only, { ...only, from: new Decimal(4), rate: only.rate.plus(0.02) }] }
        : undefined,
  },
  diagrams: { 'one-amount': oneAmount, 'gathered-series': gatheredSeries },
  guesses: { answer: (_, { results }) => ({ answer: results.answer, from: ZERO }) },
} satisfies Teaching<typeof example>;
