import { annuityFactor } from './annuity';
import { type Answer, noAnswer } from '../basics/answer';
import { Decimal, ONE, ZERO } from '../basics/decimal';
import { growthAt } from '../growth/per-period';
import { type RateFrom, type RatePath, ratePath, settled, type Stage } from './rate-path';

/** One amount, or a level series whose first payment is at `when` years. Money received is positive. */
export interface Flow {
  when: Decimal;
  /** Dollars, or a multiple of the unknown x. */
  amount: Decimal;
  unknown: boolean;
  /** A debt counts as plus, like money received, as it is what payments are set against. */
  owed?: boolean;
  series?: { count: number; perYear: number };
}

/** The payments of a flow that fall under one rate. A payment on the day of a change goes with the old rate. */
export interface Run {
  count: number;
  first: Decimal;
  last: Decimal;
  /** The rate from one payment to the next. */
  periodRate: Decimal;
  /** What a dollar at each payment comes to at the last of them. */
  gathered: Decimal;
  /** The same at the start of the stage. */
  atOpening: Decimal;
}

export interface MovedFlow {
  flow: Flow;
  /** What a dollar at each of its dates is worth at the focal date. */
  factor: Decimal;
  /** The amount times the factor, with x put in. */
  value: Decimal;
}

export interface Valuation {
  path: RatePath;
  moved: MovedFlow[];
  /** The known amounts at the focal date. */
  known: Decimal;
  /** How many times x counts at the focal date. */
  multiple: Decimal;
  /** Absent when no amount is unknown. */
  x: Decimal | undefined;
  /** The two sides at the focal date, with x put in. Neither is negative. */
  received: Decimal;
  paid: Decimal;
}

/** The time of a payment, counted from 0. */
export function paymentTime({ when, series }: Flow, index: number): Decimal {
  return series && index ? when.plus(new Decimal(index).div(series.perYear)) : when;
}

export const lastPaymentTime = (flow: Flow): Decimal => paymentTime(flow, (flow.series?.count ?? 1) - 1);

function paymentsThrough({ when, series }: Flow, time: Decimal): number {
  const gaps = settled(time.minus(when).times(series?.perYear ?? 1));
  return gaps.lt(0) ? 0 : Math.min(gaps.floor().toNumber() + 1, series?.count ?? 1);
}

function findRun(flow: Flow, { rate, until, compounding }: Stage): Run | undefined {
  const before = rate.from.isZero() ? 0 : paymentsThrough(flow, rate.from);
  const count = (until ? paymentsThrough(flow, until) : (flow.series?.count ?? 1)) - before;
  if (count <= 0) return undefined;
  const last = paymentTime(flow, before + count - 1);
  const step = count > 1 ? compounding.over(ONE.div(flow.series?.perYear ?? 1)) : ONE;
  const periodRate = step.minus(1);
  const gathered =
    count > 1 ? annuityFactor(periodRate, new Decimal(count), growthAt(periodRate, count)) : ONE;
  const atOpening = gathered.div(compounding.over(last.minus(rate.from)));
  return { count, first: paymentTime(flow, before), last, periodRate, gathered, atOpening };
}

// An edit changes one row, so nearly every pair of a flow and a rate has been met before.
const runs = new WeakMap<RateFrom, WeakMap<Flow, [until: Stage['until'], Run | undefined]>>();

/** Sums a flow's payments within a stage in closed form. Undefined if it has none there. */
function runIn(flow: Flow, stage: Stage): Run | undefined {
  let byFlow = runs.get(stage.rate);
  if (!byFlow) runs.set(stage.rate, (byFlow = new WeakMap()));
  let known = byFlow.get(flow);
  if (!known || known[0] !== stage.until) byFlow.set(flow, (known = [stage.until, findRun(flow, stage)]));
  return known[1];
}

const sum = (terms: Decimal[]): Decimal => terms.reduce((total, term) => total.plus(term), ZERO);

export function sidesOf(values: Decimal[]): Pick<Valuation, 'received' | 'paid'> {
  return {
    received: sum(values.filter((value) => value.isPositive())),
    paid: sum(values.filter((value) => value.isNegative())).abs(),
  };
}

/** Terms that cancel leave only the error in their last digits, which is no answer to divide by or to print. */
function netSum(terms: Decimal[]): Decimal {
  const total = sum(terms);
  return terms.some((term) => term.e - total.e > 30) ? ZERO : total;
}

/** Moves every amount to the focal date `at`, and solves the equation of value for x if there is one. */
export function valueTimeline(
  flows: Flow[],
  rates: RateFrom[],
  at: Decimal,
): Answer<Valuation, 'unknown-cancels'> {
  const path = ratePath(rates);
  const focalGrowth = path.growthTo(at);
  const toFocal = path.stages.map((stage) => ({ stage, carry: focalGrowth.div(stage.opening) }));
  const terms = flows.map((flow) => {
    const factor = sum(
      toFocal.flatMap(({ stage, carry }) => runIn(flow, stage)?.atOpening.times(carry) ?? []),
    );
    return { flow, factor, value: flow.amount.times(factor) };
  });

  const total = (unknown: boolean): Decimal =>
    netSum(terms.flatMap(({ flow, value }) => (flow.unknown === unknown ? value : [])));
  const [known, multiple] = [total(false), total(true)];
  const hasUnknown = flows.some(({ unknown }) => unknown);
  if (hasUnknown && multiple.isZero()) return noAnswer('unknown-cancels');
  const x = hasUnknown ? known.div(multiple).neg() : undefined;

  const moved = terms.map((term) =>
    x && term.flow.unknown ? { ...term, value: term.value.times(x) } : term,
  );
  return { ok: true, path, moved, known, multiple, x, ...sidesOf(moved.map(({ value }) => value)) };
}

/** A run as it is worked on paper: gathered into one amount at `anchor`, which is then moved to the focal date. */
export interface WorkedRun extends Run {
  stage: Stage;
  anchor: Decimal;
  /** The anchor is one period before the first payment, as for a present value, and not at the last. */
  isPresentValue: boolean;
  atAnchor: Decimal;
  /** What a dollar at the anchor is worth at the focal date. */
  carry: Decimal;
  value: Decimal;
}

/** In dollars, or in multiples of x. */
export function workedRuns(flow: Flow, path: RatePath, at: Decimal): WorkedRun[] {
  return path.stages.flatMap((stage) => {
    const run = runIn(flow, stage);
    if (!run) return [];
    const periodBefore = run.first.minus(ONE.div(flow.series?.perYear ?? 1));
    const earliest = Decimal.max(at, stage.rate.from);
    const isPresentValue = run.count > 1 && settled(periodBefore.minus(earliest)).gte(0);
    const anchor = isPresentValue ? Decimal.max(periodBefore, earliest) : run.last;
    const atAnchor = flow.amount
      .times(run.gathered)
      .div(isPresentValue ? growthAt(run.periodRate, run.count) : 1);
    const carry = path.carry(anchor, at);
    return { ...run, stage, anchor, isPresentValue, atAnchor, carry, value: atAnchor.times(carry) };
  });
}

/** How many rates a flow's payments fall under. */
export const stagesMet = (flow: Flow, path: RatePath): number =>
  path.stages.filter((stage) => runIn(flow, stage)).length;
