import { gapFormula, rateGapSchedule } from '../shared/gaps-sheet';
import type { SheetOf } from '../../../kit/sheets/sheet';
import { apyOneLiner, apyOrContinuousFormula, NO_EFFECT_NOTE } from '../../../kit/sheets/sheet-formulas';
import type definition from './definition';

const sheet: SheetOf<typeof definition> = ({ rate, frequency }) => ({
  oneLiners: [['apy', apyOneLiner(rate, frequency)]],
  note:
    frequency === 'continuous'
      ? 'EFFECT has no continuous setting, so EXP raises e to the rate instead.'
      : rate.gt(0)
        ? 'EFFECT takes the nominal rate as a decimal, and the compoundings a year.'
        : NO_EFFECT_NOTE,
  results: {
    apy: ['APY', apyOrContinuousFormula('rate', 'frequency')],
    gap: ['Added by compounding', gapFormula('rate', 'apy')],
  },
  schedule: rateGapSchedule('rate', apyOrContinuousFormula('rate', '[frequency]')),
});

export default sheet;
