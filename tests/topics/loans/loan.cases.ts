import { size } from '../../support/key-readings.ts';

export default {
  chartEnds: { Owed: 'balance', Borrowed: 'principal' },
  keysGive: [['balance', size]],
};
