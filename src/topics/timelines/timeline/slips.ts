import { Decimal, ONE, toCents, ZERO } from '../../../engine/basics/decimal';
import { simpleFactor } from '../../../engine/growth/growth';
import type { RateFrom } from '../../../engine/time-value/rate-path';
import { valueTimeline } from '../../../engine/time-value/timeline';
import { simpleInterest, wholeYearRate, yearsForPeriods } from '../../../kit/slips/mistakes';
import type { Mistake, Slip, SlipsOf } from '../../../kit/slips/slip';
import type example from './definition';
import type { Timeline } from './inputs';
import { moveStepNumber } from './steps';
import { valuationOf } from './valuation';

/** The answer at other rates. It is no number if x then cancels, and such a slip is left out. */
function answerAt({ flows, at }: Timeline, rates: RateFrom[]): Decimal {
  const valuation = valueTimeline(flows, rates, at);
  return valuation.ok ? (valuation.x ?? valuation.known) : new Decimal(NaN);
}

/** The answer for single amounts, where `move` is what a dollar at a date is taken to be worth at the focal date. */
function answerBy({ flows }: Timeline, move: (when: Decimal) => Decimal): Decimal {
  const total = (ofX: boolean): Decimal =>
    Decimal.sum(
      ZERO,
      ...flows.flatMap(({ unknown, amount, when }) => (unknown === ofX ? amount.times(move(when)) : [])),
    );
  return flows.some(({ unknown }) => unknown) ? total(false).div(total(true)).neg() : total(false);
}

/** The usual ways to move money wrongly, less any that would do no harm here. */
export function movingSlips(timeline: Timeline): Slip[] {
  const { flows, rates, at } = timeline;
  const { path, known, x } = valuationOf(timeline);
  const [only, changed] = rates;
  const later = flows.findIndex(({ when }) => when.gt(at));
  const step = moveStepNumber(rates, 0);

  const misread = (mistake: Mistake, change: (rate: Decimal, n: number) => Partial<RateFrom>): Slip => {
    const read = (each: RateFrom): RateFrom =>
      each.frequency === 'continuous' ? each : { ...each, ...change(each.rate, each.frequency) };
    return { ...mistake, value: answerAt(timeline, rates.map(read)), step };
  };
  // A series has no one date to be moved from.
  const moved = (mistake: Omit<Slip, 'value'>, move: (when: Decimal) => Decimal): Slip | false =>
    flows.every(({ series }) => !series) && { step, ...mistake, value: answerBy(timeline, move) };

  const slips = [
    {
      id: 'no-interest',
      name: 'Amounts not moved',
      advice: 'That takes each amount at its face, whatever its date. Move it to the focal date first.',
      value: answerAt(timeline, [{ from: ZERO, rate: ZERO, frequency: 1 }]),
      step,
    },
    moved(
      {
        id: 'moved-wrong-way',
        name: 'Moved the wrong way',
        advice:
          later < 0
            ? 'That divides an amount that comes before the focal date. It has to go forward in time, so multiply.'
            : 'That multiplies an amount that comes after the focal date. It has to go back in time, so divide.',
        step: moveStepNumber(rates, Math.max(later, 0)),
      },
      (when) => (when.gt(at) || later < 0 ? path.carry(at, when) : path.carry(when, at)),
    ),
    moved(
      {
        id: 'date-for-distance',
        name: 'Date used as the distance',
        advice:
          'That moves an amount by its own date. The exponent counts the periods from that date to the focal date.',
      },
      (when) => (when.gt(at) ? path.carry(when, ZERO) : path.growthTo(when.isZero() ? at : when)),
    ),
    // A rate of −100% a period or lower has no powers.
    rates.every(({ rate }) => rate.gte(0)) && {
      ...misread(
        wholeYearRate(
          'Rate not divided',
          'That uses the whole yearly rate for every period. Divide it by the periods in a year first.',
        ),
        (rate, n) => ({ rate: rate.times(n) }),
      ),
      step: 1,
    },
    misread(
      yearsForPeriods(
        'Years used as the exponent',
        'That counts the years to the focal date. The exponent counts compounding periods.',
      ),
      (rate, n) => ({ rate: rate.div(n), frequency: 1 }),
    ),
    only &&
      !changed &&
      moved(
        {
          ...simpleInterest(),
          advice:
            'That moves money at simple interest. Here each period’s interest earns interest too, so use a power.',
        },
        (when) => {
          const growth = simpleFactor(only.rate, at.minus(when).abs());
          return when.gt(at) ? ONE.div(growth) : growth;
        },
      ),
  ];
  return slips.flatMap((slip) => (slip && !toCents(slip.value).eq(toCents(x ?? known)) ? slip : []));
}

/** For a loan today that is met by one repayment, or by two payments of x. */
function loanSlips(timeline: Timeline): (Slip | false)[] {
  const { flows, rates, at } = timeline;
  const loan = flows.find(({ when, amount, unknown }) => when.isZero() && amount.gt(0) && !unknown);
  const [first, second, third] = flows.filter((flow) => flow !== loan);
  if (!loan || !first || third || flows.some(({ series }) => series)) return [];
  if (rates.some(({ rate }) => rate.lte(0))) return [];
  const owedAt = (time: Decimal): Decimal => loan.amount.times(valuationOf(timeline).path.growthTo(time));
  if (!second)
    return [
      !first.unknown &&
        first.amount.lt(0) &&
        first.when.lt(at) && {
          id: 'payment-not-moved',
          name: 'Repayment not moved',
          advice:
            'That grows the loan but leaves the repayment at its face. Paying early saves interest, so move it forward too.',
          value: owedAt(at).plus(first.amount),
          step: moveStepNumber(rates, flows.indexOf(first)),
        },
    ];
  return [
    [first, second].every(({ amount, unknown }) => unknown && amount.eq(-1)) && {
      id: 'final-debt-halved',
      name: 'Final debt halved',
      advice:
        'That halves what the loan would grow to by the last date. The first payment comes sooner, so it counts for more.',
      value: owedAt(Decimal.max(first.when, second.when)).div(2),
      step: moveStepNumber(rates, 0),
    },
  ];
}

/** For one change of rate. */
function oneRateSlips(timeline: Timeline): Slip[] {
  const { rates } = timeline;
  if (rates.length !== 2) return [];
  return rates.map((rate, index) => {
    const which = index ? 'second' : 'first';
    return {
      id: `${which}-rate-throughout`,
      name: `The ${which} rate throughout`,
      advice: `That uses the ${which} rate for the whole time. Stop at the change, and go on from there at the new rate.`,
      value: answerAt(timeline, [{ ...rate, from: ZERO }]),
      step: moveStepNumber(rates, 0),
    };
  });
}

export default {
  answer: (timeline) => [...loanSlips(timeline), ...oneRateSlips(timeline), ...movingSlips(timeline)],
} satisfies SlipsOf<typeof example>;
