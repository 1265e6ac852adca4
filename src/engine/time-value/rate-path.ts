import { Decimal, ONE } from '../basics/decimal';
import type { Frequency } from '../growth/growth';
import { rationalPower } from '../basics/power';

/** A nominal rate that holds from `from` years until the next one starts. */
export interface RateFrom {
  from: Decimal;
  rate: Decimal;
  frequency: Frequency;
}

/** One rate's compounding. A continuous rate counts as e^r once a year. */
export interface Compounding {
  /** What a dollar grows to in one period. */
  base: Decimal;
  periodsPerYear: number;
  /** What a dollar grows to in this many years, which may be negative. */
  over(years: Decimal): Decimal;
}

/** The stretch of time over which one rate holds. The last has no end. */
export interface Stage {
  rate: RateFrom;
  until: Decimal | undefined;
  compounding: Compounding;
  /** What a dollar at time 0 has grown to when the stage starts. */
  opening: Decimal;
}

/** Part of a move through time that stays within one stage. Going back, the periods are negative. */
export interface Leg {
  stage: Stage;
  periods: Decimal;
}

/** Months, weeks, days and three-place decimals are all whole numbers of these parts of a period. */
const PARTS = 1000 * 3 * 13 * 73 * 4;

/** Drops the noise in a difference of twelfths, so that a whole number of periods is whole. */
export const settled = (periods: Decimal): Decimal => periods.toDecimalPlaces(30);

const commonFactor = (a: number, b: number): number => (b ? commonFactor(b, a % b) : a);

function partPeriod(base: Decimal, fraction: Decimal): Decimal {
  const parts = fraction.times(PARTS).toDecimalPlaces(20);
  if (!parts.isInteger()) return base.pow(fraction);
  const factor = commonFactor(PARTS, parts.toNumber());
  return rationalPower(base, parts.toNumber() / factor, PARTS / factor);
}

const compoundings = new WeakMap<RateFrom, Compounding>();

function compoundingOf(rate: RateFrom): Compounding {
  const known = compoundings.get(rate);
  if (known) return known;
  const periodsPerYear = rate.frequency === 'continuous' ? 1 : rate.frequency;
  const base = rate.frequency === 'continuous' ? rate.rate.exp() : rate.rate.div(periodsPerYear).plus(1);
  // Roots are the costly part, and a timeline asks for the same few again and again.
  const roots: Record<string, Decimal> = {};
  const over = (years: Decimal): Decimal => {
    const periods = settled(years.times(periodsPerYear));
    const whole = periods.floor();
    if (whole.eq(periods)) return base.pow(whole);
    const fraction = periods.minus(whole);
    return base.pow(whole).times((roots[fraction.toString()] ??= partPeriod(base, fraction)));
  };
  const compounding = { base, periodsPerYear, over };
  compoundings.set(rate, compounding);
  return compounding;
}

// An edit changes one rate, so what the others come to over their whole stage is known already.
const stageGrowths = new WeakMap<RateFrom, [until: Decimal, growth: Decimal]>();

function growthUntil(rate: RateFrom, until: Decimal): Decimal {
  let known = stageGrowths.get(rate);
  if (known?.[0] !== until)
    stageGrowths.set(rate, (known = [until, compoundingOf(rate).over(until.minus(rate.from))]));
  return known[1];
}

export interface RatePath {
  /** In order of time. */
  stages: Stage[];
  /** What a dollar at time 0 has grown to by `time`. */
  growthTo(time: Decimal): Decimal;
  /** What a dollar at one time is worth at another, earlier or later. */
  carry(from: Decimal, to: Decimal): Decimal;
  /** The stages crossed on the way from one time to another, in the order met. */
  legs(from: Decimal, to: Decimal): Leg[];
}

/** The rates may come in any order. One must be from 0, and no two from the same time. */
export function ratePath(rates: RateFrom[]): RatePath {
  const ordered = [...rates].sort((a, b) => a.from.cmp(b.from));
  let grown = ONE;
  const stages = ordered.map((rate, index): Stage => {
    const until = ordered[index + 1]?.from;
    const stage = { rate, until, compounding: compoundingOf(rate), opening: grown };
    if (until) grown = grown.times(growthUntil(rate, until));
    return stage;
  });

  const growthTo = (time: Decimal): Decimal => {
    const stage = stages.find(({ until }) => !until || time.lte(until));
    return stage ? stage.opening.times(stage.compounding.over(time.minus(stage.rate.from))) : ONE;
  };

  return {
    stages,
    growthTo,
    carry: (from, to) => growthTo(to).div(growthTo(from)),
    legs(from, to) {
      const isBack = to.lt(from);
      const [early, late] = isBack ? [to, from] : [from, to];
      const legs = stages.flatMap((stage) => {
        if (stage.rate.from.gte(late) || stage.until?.lte(early)) return [];
        const years = Decimal.min(late, stage.until ?? late).minus(Decimal.max(early, stage.rate.from));
        const periods = settled(years.times(stage.compounding.periodsPerYear));
        return periods.gt(0) ? { stage, periods: isBack ? periods.neg() : periods } : [];
      });
      return isBack ? legs.reverse() : legs;
    },
  };
}
