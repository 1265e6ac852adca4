import type { Decimal } from '../../../engine/basics/decimal';
import type { Frequency } from '../../../engine/growth/growth';
import { rateGapSchedule } from '../shared/gaps-sheet';
import type { SheetOf } from '../../../kit/sheets/sheet';
import type definition from './definition';

const root = (frequency: string): string => `${frequency}*((1+apy)^(1/${frequency})-1)`;
const nominal = (frequency: string): string => `IF(${frequency}="continuous", LN(1+apy), ${root(frequency)})`;

function oneLiner(apy: Decimal, frequency: Frequency): [formula: string, note: string] {
  if (frequency === 'continuous')
    return ['LN(1+apy)', 'NOMINAL has no continuous setting, so LN takes the natural logarithm instead.'];
  return apy.gt(0)
    ? ['NOMINAL(apy, frequency)', 'NOMINAL takes the APY as a decimal, and the compoundings a year.']
    : [root('frequency'), 'Excel’s NOMINAL refuses an APY of zero or below, so plain arithmetic stands in.'];
}

const sheet: SheetOf<typeof definition> = ({ apy, frequency }) => {
  const [formula, note] = oneLiner(apy, frequency);
  return {
    oneLiners: [['rate', formula]],
    note,
    results: { rate: ['Nominal rate', nominal('frequency')] },
    schedule: rateGapSchedule(nominal('[frequency]'), 'apy'),
  };
};

export default sheet;
