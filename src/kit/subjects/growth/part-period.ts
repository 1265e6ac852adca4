import type { Decimal } from '../../../engine/basics/decimal';
import { type PartRule, periodCount, splitPeriods } from '../../../engine/growth/growth';
import { formatCount } from '../../../numbers/format';
import { choiceInput } from '../../inputs/choice';
import { periodName } from '../../inputs/frequency';
import type { Input } from '../../inputs/input';
import type { Step } from '../../example/outcome';
import { working } from '../../example/wording';

export const partInput: Input<PartRule> = choiceInput({ label: 'A part period earns', initial: 'power' }, [
  ['power', 'compound interest'],
  ['simple', 'simple interest'],
]);

export const hasPart = (years: Decimal, perYear: number): boolean => !periodCount(years, perYear).isInteger();

/** The rule makes a difference only where there is a part period. */
export const hasSimplePart = (rule: PartRule, years: Decimal, perYear: number): boolean =>
  rule === 'simple' && hasPart(years, perYear);

/** The words and slots of a step that compounds the whole periods, and adds simple interest for the rest. */
export function simplePartWorking(years: Decimal, perYear: number): Pick<Step, 'text' | 'values'> {
  const { whole, part } = splitPeriods(years, perYear);
  const period = periodName(perYear);
  return {
    text: `Compound for ${formatCount(whole, `whole ${period}`)}, then add simple interest for the part ${period} that is left.`,
    values: { whole: whole.toFixed(), share: working(part, 8) },
  };
}
