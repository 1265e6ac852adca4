export default {
  chartEnds: { 'Tax-deferred': 'deferred-balance' },
  keysGive: [['tax-free-balance'], ['deferred-balance']],
  crowdedCharts: ['income=1000000000000&rate=12&years=100'],
};
