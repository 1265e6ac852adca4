import { Decimal } from '../../engine/basics/decimal';
import { compoundBalance } from '../../engine/growth/growth';
import type { Worked } from '../example/evaluate';
import { LARGEST_ANSWER } from '../questions/precision';
import { balanceMarks, interestMarks } from './growth-marks';
import { type Marks, marksBy, type SlipsOf } from './slip';

/** In any example, a result that comes to one sum left to grow, or to its interest, has the formula's slips. */
function growthMarksFor({ values, outcome }: Worked, result: string): Marks {
  const { principal, rate, years, frequency = 2 } = values;
  const figure = outcome.results[result];
  const none = { slips: [], roundings: [] };
  if (!(principal instanceof Decimal && rate instanceof Decimal && years instanceof Decimal)) return none;
  if (typeof frequency !== 'number' || frequency < 2 || figure?.kind !== 'money' || !rate.gt(0)) return none;

  const terms = { principal, rate, years, frequency };
  const balance = compoundBalance(principal, rate, frequency, years);
  const isNear = (value: Decimal): boolean =>
    value.minus(figure.value).abs().lte(balance.div(1e6).plus(0.05));
  if (!balance.lt(LARGEST_ANSWER)) return none;
  return isNear(balance)
    ? balanceMarks(terms)
    : isNear(balance.minus(principal))
      ? interestMarks(terms)
      : none;
}

/** The slips and other roundings of any result, at numbers that no one has chosen to keep them apart. */
export function marksAtAnyInputs(worked: Worked, result: string, markers: SlipsOf): Marks {
  const [growth, own] = [growthMarksFor(worked, result), marksBy(markers[result], worked)];
  const optional = <Item>(items: Item[]): Item[] => items.map((item) => ({ ...item, optional: true }));
  // The formula's slips stay as they are, as receipts that have been sent are marked by them.
  const slips = [...growth.slips, ...optional(own.slips)];
  const hasStep = (name: unknown): boolean =>
    worked.outcome.steps.some(({ formula }, index) => name === formula || name === index + 1);
  return {
    slips: slips.map((slip) => (hasStep(slip.step) ? slip : { ...slip, step: undefined })),
    roundings: [...growth.roundings, ...optional(own.roundings)],
  };
}
