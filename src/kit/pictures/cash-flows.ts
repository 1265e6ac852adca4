import { type Decimal, toCents } from '../../engine/basics/decimal';
import type { Amounts, Timing } from '../../engine/time-value/time-value';
import { money } from '../example/figure';
import { formatCount } from '../../numbers/format';
import type { Lane, Stop } from './picture';
import type { Ink } from './ink';
import { upTo } from './axis-marks';

/** More payments than this are drawn as this many. */
export const MOST_ARROWS = 24;

export interface CashFlows extends Amounts {
  periods: Decimal;
  timing: Timing;
}

export const FLOW_TONES = { present: 'principal', payment: 'alternative', future: 'interest' } as const;

/** Signed amounts as arrows on a line from 0 to 1. Those that `isShown` refuses are faint, and have no figure. */
export function cashFlowLane(
  { periods, timing, ...amounts }: CashFlows,
  isShown: (amount: keyof Amounts) => boolean = () => true,
): Lane {
  const stop = (name: keyof Amounts, at: number, isLabeled = true): Stop => {
    const amount = toCents(amounts[name]);
    const look: Ink['look'] = isShown(name) ? undefined : 'faint';
    return {
      at,
      tone: FLOW_TONES[name],
      look,
      arrow: amount.isZero() ? undefined : amount.gt(0) ? 'up' : 'down',
      figure: isLabeled && !look ? money(amount) : undefined,
    };
  };
  const count = amounts.payment.isZero() ? 0 : Math.min(Math.ceil(+periods), MOST_ARROWS);
  const first = timing === 'end' ? 1 : 0;
  const payments = upTo(count).map((index) =>
    stop('payment', (index + first) / count, index + first === Math.max(count >> 1, first)),
  );
  return {
    stops: [
      { ...stop('present', 0), text: '0' },
      ...payments,
      { ...stop('future', 1), text: formatCount(periods, 'period') },
    ],
    hops: [],
  };
}
