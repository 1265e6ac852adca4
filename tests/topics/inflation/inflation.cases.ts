import { size } from '../../support/key-readings.ts';

export default {
  chartEnds: { 'What it buys': 'real-balance', Deposit: 'principal' },
  keysGive: [['balance'], ['real-balance', size]],
};
