import { BY_KIND, decimals, rowOf, rowsOf } from '../../support/arbitrary-texts.ts';

export default {
  chartEnds: {
    'Still owed': 'owed',
    Interest: 'interest-so-far',
    'No lumps': {
      reason: 'It is another loan’s balance; mortgage-plan.test.ts checks it against that loan.',
    },
  },
  combined: [
    { lumps: '24:10000;12:10000;12:500.55', cents: 'carried' },
    { lumps: '30:400000;40:1' },
    { payment: '1400', lumps: '12:150000', after: '0' },
    { schedule: 'biweekly', payment: '1017.81', year: 'calendar', cents: 'carried' },
    { rate: '0', cents: 'carried', lumps: '5:100' },
  ],
  rowInputs: {
    lumps: rowsOf(rowOf(decimals(1, 320, 0), BY_KIND.money), 0, 4),
  },
};
