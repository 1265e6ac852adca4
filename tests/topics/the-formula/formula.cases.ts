export default {
  formulaLinks: ['years=1.25&part=simple'],
  keysGive: [['balance']],
  combined: [
    { years: '2.3', part: 'simple' },
    { years: '7 months', frequency: '12' },
    { years: '100 days', frequency: '365' },
  ],
  cellEdits: [[{ years: '2.3' }, { part: 'simple' }]],
  crowdedCharts: ['principal=1000000000000&rate=100&years=100'],
};
