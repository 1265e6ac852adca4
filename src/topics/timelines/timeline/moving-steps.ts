import { Decimal } from '../../../engine/basics/decimal';
import type { Leg, RatePath, Stage } from '../../../engine/time-value/rate-path';
import {
  type Flow,
  type MovedFlow,
  stagesMet,
  type WorkedRun,
  workedRuns,
} from '../../../engine/time-value/timeline';
import { formatCount } from '../../../numbers/format';
import type { FormulaUse, Step } from '../../../kit/example/outcome';
import { working, workingMoney } from '../../../kit/example/wording';
import { flowInWords, sizeInWords } from './flow-rows';
import { rateInWords } from './rate-rows';
import { atTime, dateInWords, spanInWords } from './times';
import { factorText, MOST_LEGS, multipleText } from './working';

const PERIODS: Record<number, string> = {
  1: 'year',
  2: 'half-year',
  4: 'quarter',
  12: 'month',
  24: 'half-month',
  26: 'two-week period',
  52: 'week',
  365: 'day',
};

const periodOf = (perYear: number): string => PERIODS[perYear] ?? 'period';
const baseText = ({ compounding }: Stage): string => working(compounding.base, 12);

export function growthStep(stage: Stage): Step {
  const { rate, compounding } = stage;
  const period = periodOf(compounding.periodsPerYear);
  const isFirst = rate.from.isZero();
  return {
    title: isFirst ? `Find the growth in one ${period}` : `Find the growth from ${spanInWords(rate.from)} on`,
    text: `At ${rateInWords(rate)}, moving an amount forward one ${period} multiplies it by this${isFirst ? ', and moving it back divides' : ''}.`,
    formula: rate.frequency === 'continuous' ? 'continuous-growth' : 'period-growth',
    values: { rate: working(rate.rate, 12), frequency: String(rate.frequency), base: baseText(stage) },
  };
}

/** Sizes only: the signs come back in the equation of value. */
function amountFormula(
  flow: Flow,
  name: string,
  amount: Decimal,
  value: Decimal,
  more: FormulaUse['values'],
): FormulaUse {
  const text = flow.unknown ? multipleText : workingMoney;
  return {
    formula: flow.unknown ? `${name}-x` : name,
    values: { amount: text(amount.abs()), value: text(value.abs()), ...more },
  };
}

function legsInWords(legs: Leg[]): string {
  if (legs.length > MOST_LEGS)
    return `through ${legs.length} rates, whose growth multiplies out to one factor`;
  const each = legs.map(({ stage, periods }) => {
    const length = formatCount(periods.abs(), periodOf(stage.compounding.periodsPerYear));
    return legs.length > 1 ? `${length} at ${rateInWords(stage.rate)}` : length;
  });
  return each.join(', then ');
}

function moveStep(flow: Flow, run: WorkedRun, legs: Leg[], at: Decimal, name: string, lead: string): Step {
  const { atAnchor, value, carry } = run;
  if (!legs.length) {
    return {
      title: `Leave ${name} where it is`,
      text: `${lead}That is the focal date already.`,
      ...amountFormula(flow, 'times', atAnchor, value, { factor: '1' }),
    };
  }
  const direction = at.gt(run.anchor) ? 'forward' : 'back';
  const powers = legs.slice(0, MOST_LEGS).flatMap(({ stage, periods }, index) => [
    [`base-${index + 1}`, baseText(stage)],
    [`periods-${index + 1}`, working(periods, 6)],
  ]);
  return {
    title: `Move ${name} ${direction} to ${dateInWords(at)}`,
    text: `${lead}It goes ${direction} ${legsInWords(legs)}${direction === 'back' && legs.length === 1 ? ', so the power is negative' : ''}.`,
    ...(legs.length > MOST_LEGS
      ? amountFormula(flow, 'times', atAnchor, value, { factor: factorText(carry) })
      : amountFormula(flow, `move-${legs.length}`, atAnchor, value, Object.fromEntries(powers))),
  };
}

function gatherSteps(flow: Flow, run: WorkedRun, lead: string): Step[] {
  const { stage, periodRate, count, anchor, atAnchor, isPresentValue } = run;
  const [n, m] = [stage.compounding.periodsPerYear, flow.series?.perYear ?? 1];
  const i = working(periodRate, 12);
  const convert: Step = {
    title: `Find the rate for one ${periodOf(m)}`,
    text: `The payments of ${sizeInWords(flow)} do not keep time with the compounding. Earned each ${periodOf(m)}, this rate grows money just as ${rateInWords(stage.rate)} does.`,
    formula: 'interval-rate',
    values: { base: baseText(stage), n: String(n), m: String(m), i },
  };
  const payments = formatCount(new Decimal(count), 'payment');
  const when = isPresentValue ? `one ${periodOf(m)} before the first` : 'the date of the last';
  const gather: Step = {
    title: `Gather ${payments} of ${sizeInWords(flow)}`,
    text: `${lead}Together they are worth this much ${atTime(anchor)}, ${when}.`,
    ...(periodRate.isZero()
      ? amountFormula(flow, 'times', flow.amount, atAnchor, { factor: String(count) })
      : amountFormula(flow, isPresentValue ? 'present-value' : 'future-value', flow.amount, atAnchor, {
          base: working(periodRate.plus(1), 12),
          count: String(count),
          i,
        })),
  };
  return n === m || periodRate.isZero() ? [gather] : [convert, gather];
}

/** The steps that bring one row to the focal date, and the terms that it adds to the equation. */
export function movingSteps(
  { flow, factor }: MovedFlow,
  path: RatePath,
  at: Decimal,
): { steps: Step[]; terms: Decimal[] } {
  const stages = stagesMet(flow, path);
  if (stages > MOST_LEGS) {
    const value = flow.amount.times(factor);
    const step = {
      title: `Move the payments of ${sizeInWords(flow)} to ${dateInWords(at)}`,
      text: `${flowInWords(flow)}. They fall under ${stages} rates. Gather those under each rate and move them, and the factors add up to this one.`,
      ...amountFormula(flow, 'times', flow.amount, value, { factor: factorText(factor) }),
    };
    return { steps: [step], terms: [value] };
  }
  const runs = workedRuns(flow, path, at);
  const steps = runs.flatMap((run, index) => {
    const share = run.count > 1 ? `These ${run.count} fall` : `The one ${atTime(run.first)} falls`;
    const lead = `${index ? '' : `${flowInWords(flow)}. `}${runs.length > 1 ? `${share} under ${rateInWords(run.stage.rate)}. ` : ''}`;
    const legs = path.legs(run.anchor, at);
    if (run.count === 1) return moveStep(flow, run, legs, at, sizeInWords(flow), lead);
    return [
      ...gatherSteps(flow, run, lead),
      ...(legs.length ? [moveStep(flow, run, legs, at, 'that sum', '')] : []),
    ];
  });
  return { steps, terms: runs.map(({ value }) => value) };
}
