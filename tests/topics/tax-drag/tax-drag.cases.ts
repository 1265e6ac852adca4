export default {
  chartEnds: { 'No tax': 'untaxed-balance', 'Taxed yearly': 'yearly-balance' },
  keysGive: [['balance']],
};
