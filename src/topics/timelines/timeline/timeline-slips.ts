import { Decimal, ONE, toCents, ZERO } from '../../../engine/basics/decimal';
import { simpleFactor } from '../../../engine/growth/growth';
import { type RateFrom, ratePath } from '../../../engine/time-value/rate-path';
import type { Timeline } from './inputs';
import type { Slip } from '../../../kit/slips/slip';

/** What a dollar at some date is taken to be worth at the focal date. */
type Mover = (when: Decimal) => Decimal;

export function moverFor(rates: RateFrom[], at: Decimal): Mover {
  const { growthTo } = ratePath(rates);
  return (when) => growthTo(at).div(growthTo(when));
}

/** The answer for single amounts that are moved in this way. */
export function answerBy({ flows }: Timeline, move: Mover): Decimal {
  const total = (ofX: boolean): Decimal =>
    Decimal.sum(
      ZERO,
      ...flows.flatMap(({ unknown, amount, when }) => (unknown === ofX ? amount.times(move(when)) : [])),
    );
  return flows.some(({ unknown }) => unknown) ? total(false).div(total(true)).neg() : total(false);
}

/** The usual ways to move single amounts wrongly, less any that would do no harm here. */
export function movingSlips(timeline: Timeline): Slip[] {
  const { flows, rates, at } = timeline;
  const move = moverFor(rates, at);
  const misread = (change: (rate: Decimal, n: number) => Partial<RateFrom>): Mover =>
    moverFor(
      rates.map((each) =>
        each.frequency === 'continuous' ? each : { ...each, ...change(each.rate, each.frequency) },
      ),
      at,
    );
  const hasLater = flows.some(({ when }) => when.gt(at));
  const fromStart = moverFor(rates, ZERO);
  const [only, changed] = rates;

  const slips: [id: string, name: string, advice: string, Mover | undefined][] = [
    [
      'no-interest',
      'Amounts not moved',
      'That takes each amount at its face, whatever its date. Move it to the focal date first.',
      () => ONE,
    ],
    [
      'moved-wrong-way',
      'Moved the wrong way',
      hasLater
        ? 'That multiplies an amount that comes after the focal date. It has to go back in time, so divide.'
        : 'That divides an amount that comes before the focal date. It has to go forward in time, so multiply.',
      (when) => (when.gt(at) || !hasLater ? ONE.div(move(when)) : move(when)),
    ],
    [
      'date-for-distance',
      'Date used as the distance',
      'That moves an amount by its own date. The exponent counts the periods from that date to the focal date.',
      (when) => (when.gt(at) ? fromStart(when) : when.isZero() ? move(when) : ONE.div(fromStart(when))),
    ],
    [
      'rate-not-halved',
      'Rate not divided',
      'That uses the whole yearly rate for every period. Divide it by the periods in a year first.',
      // A rate of −100% a period or lower has no powers.
      rates.every(({ rate }) => rate.gte(0)) ? misread((rate, n) => ({ rate: rate.times(n) })) : undefined,
    ],
    [
      'periods-not-doubled',
      'Years used as the exponent',
      'That counts the years to the focal date. The exponent counts compounding periods.',
      misread((rate, n) => ({ rate: rate.div(n), frequency: 1 })),
    ],
    [
      'simple-interest',
      'Simple interest',
      'That moves money at simple interest. Here each period’s interest earns interest too, so use a power.',
      only && !changed
        ? (when) => simpleFactor(only.rate, at.minus(when).abs()).pow(at.cmp(when))
        : undefined,
    ],
  ];
  const answer = toCents(answerBy(timeline, move));
  return slips
    .flatMap(([id, name, advice, mover]) =>
      mover ? { id, name, advice, value: answerBy(timeline, mover) } : [],
    )
    .filter(({ value }) => value.isFinite() && !toCents(value).eq(answer));
}
