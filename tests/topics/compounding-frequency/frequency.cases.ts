export default {
  chartEnds: {
    Continuous: (of) => of('continuous').minus(of('annual')),
    Gain: (of) => of('monthly').minus(of('annual')),
    'Annual to semiannual': 'semiannual-gain',
    'Semiannual to quarterly': 'quarterly-gain',
    'Quarterly to monthly': 'monthly-gain',
    'Monthly to daily': 'daily-gain',
    'Daily to continuous': 'continuous-gain',
  },
  formulaLinks: ['years=2.3&part=simple'],
  keysGive: [['semiannual']],
  combined: [{ years: '2.3', part: 'simple' }],
  crowdedCharts: ['principal=1000000000000&rate=100&years=100', 'principal=1000000000000&rate=100&years=12'],
};
