import { Decimal } from '../../../engine/basics/decimal';
import type { Plan, PlanTerms } from '../../../engine/loans/mortgage-plan';
import { yearsPlot } from '../../../kit/pictures/over-time';
import { along, type ExactChart, type Series } from '../../../kit/pictures/chart';

const MOST_POINTS = 30;

/** Each lump has a point on both sides, so that the debt is seen to drop at a stroke. */
export function planPlot({ lumps }: PlanTerms, plan: Plan, made: number, without?: Plan): ExactChart {
  const { ledger, payments, perYear } = plan;
  const last = without?.payments ?? payments;
  const step = Math.max(Math.ceil(last / MOST_POINTS), 1);
  const even = Array.from({ length: Math.ceil(last / step) }, (_, index) => index * step);
  const drops = lumps.flatMap(({ number }) => (number <= payments ? [number - 1, number] : []));
  const numbers = [...new Set([...even, ...drops, made, payments, last])].sort((a, b) => a - b);
  const yearsAt = (number: number): Decimal => new Decimal(number).div(perYear);
  const own = numbers.filter((number) => number <= payments);
  const over = along(numbers, yearsAt);
  const series: Series<Decimal>[] = [
    { name: 'Still owed', tone: 'principal', style: 'area', points: over(ledger.balanceAfter) },
    { name: 'Interest', tone: 'interest', points: along(own, yearsAt)(ledger.interestThrough) },
  ];
  if (without)
    series.push({
      name: 'No lumps',
      tone: 'compare',
      style: 'dashed',
      points: over(without.ledger.balanceAfter),
    });
  return {
    ...yearsPlot('The debt, and the interest paid so far', series),
    pointName: (index) => (index ? `After payment ${numbers[index]}` : 'Today'),
    marker: numbers.indexOf(made),
  };
}
