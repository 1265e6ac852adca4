import { Decimal } from '../../../engine/basics/decimal';
import type { Plan, PlanTerms } from '../../../engine/loans/mortgage-plan';
import type { Plot, Series } from '../../../kit/example/outcome';

const MOST_POINTS = 30;

/** Each lump has a point on both sides, so that the debt is seen to drop at a stroke. */
export function planPlot({ lumps }: PlanTerms, plan: Plan, made: number, without?: Plan): Plot {
  const { ledger, payments, perYear } = plan;
  const last = without?.payments ?? payments;
  const step = Math.max(Math.ceil(last / MOST_POINTS), 1);
  const even = Array.from({ length: Math.ceil(last / step) }, (_, index) => index * step);
  const drops = lumps.flatMap(({ number }) => (number <= payments ? [number - 1, number] : []));
  const numbers = [...new Set([...even, ...drops, made, payments, last])].sort((a, b) => a - b);
  const own = numbers.filter((number) => number <= payments);
  const series: Series[] = [
    { label: 'Still owed', tone: 'principal', style: 'area', values: numbers.map(ledger.balanceAfter) },
    { label: 'Interest', tone: 'interest', style: 'line', values: own.map(ledger.interestThrough) },
  ];
  if (without)
    series.push({
      label: 'No lumps',
      tone: 'compare',
      style: 'dashed',
      values: numbers.map(without.ledger.balanceAfter),
    });
  return {
    kind: 'plot',
    title: 'The debt, and the interest paid so far',
    xLabel: 'Years',
    xKind: 'years',
    xs: numbers.map((number) => new Decimal(number).div(perYear)),
    pointName: (index) => (index ? `After payment ${numbers[index]}` : 'Today'),
    yKind: 'money',
    marker: numbers.indexOf(made),
    series,
  };
}
