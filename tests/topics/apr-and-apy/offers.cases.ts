export default {
  chartEnds: { Lead: 'gap' },
  formulaLinks: ['years=2.3&part=simple'],
  keysGive: [['balance-a'], ['balance-b']],
  combined: [{ years: '2.3', part: 'simple' }],
  largest: 'principal=1000000000000&years=100&frequency-a=365&frequency-b=365',
};
