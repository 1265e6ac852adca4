export default {
  chartEnds: { Compound: 'balance' },
  keysGive: [['balance']],
  // Exactly 1,050.625.
  combined: [{ principal: '1000', rate: '5', years: '1' }],
  crowdedCharts: [
    'principal=1000000000000&rate=-50&years=100',
    'principal=123450&rate=0.002',
    'principal=10000&rate=0.01',
  ],
};
