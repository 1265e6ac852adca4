import { asApy } from '../../support/key-readings.ts';

export default {
  chartEnds: {
    'Given rate': (of) => of('apy').plus(1).times(1000),
    'New rate': (of) => of('apy').plus(1).times(1000),
  },
  formulaLinks: ['frequency=continuous', 'to=continuous'],
  keysGive: [['apy', asApy], ['equivalent-rate']],
  combined: [{ rate: '-1.5', frequency: 'continuous', to: 'continuous' }],
};
