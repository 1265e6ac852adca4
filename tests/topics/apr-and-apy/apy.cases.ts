import { asApy } from '../../support/key-readings.ts';

export default {
  chartEnds: { marked: 'gap' },
  keysGive: [['apy', asApy]],
  combined: [{ rate: '-1.5', frequency: 'continuous' }],
  cellEdits: [[{}, { frequency: 'continuous' }]],
};
