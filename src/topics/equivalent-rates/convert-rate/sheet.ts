import type { SheetOf } from '../../../kit/sheets/sheet';
import { apyFormula, apyOneLiner, apyOrContinuousFormula } from '../../../kit/sheets/sheet-formulas';
import type definition from './definition';

const nominalAt = (apy: string, perYear: string): string => `((1+${apy})^(1/${perYear})-1)*${perYear}`;

const sheet: SheetOf<typeof definition> = ({ rate, frequency, to }) => {
  const isBuiltIn = rate.gt(0) && frequency !== 'continuous' && to !== 'continuous';
  const apy = frequency === 'continuous' ? 'EXP(rate)-1' : apyFormula('rate', 'frequency');
  const arithmetic = to === 'continuous' ? `LN(1+(${apy}))` : nominalAt(`(${apy})`, 'to');
  return {
    oneLiners: [
      ['equivalent-rate', isBuiltIn ? 'NOMINAL(EFFECT(rate, frequency), to)' : arithmetic],
      ['apy', apyOneLiner(rate, frequency)],
    ],
    note: isBuiltIn
      ? 'EFFECT turns the rate into an APY, and NOMINAL turns that back into a rate on the new schedule.'
      : 'EFFECT and NOMINAL have no continuous setting, and Excel’s refuse a rate of zero or below, so plain arithmetic stands in.',
    results: {
      'equivalent-rate': ['Equivalent rate', `IF(to="continuous", LN(1+apy), ${nominalAt('apy', 'to')})`],
      'periodic-rate': ['Rate for one new period', 'IF(to="continuous", "none", equivalent_rate/to)'],
      apy: ['APY', apyOrContinuousFormula('rate', 'frequency')],
    },
    schedule: {
      columns: {
        name: {},
        times: {},
        each: 'IF([times]="", "", [nominal]/[times])',
        nominal: `IF([times]="", LN(1+apy), ${nominalAt('apy', '[times]')})`,
      },
    },
  };
};

export default sheet;
