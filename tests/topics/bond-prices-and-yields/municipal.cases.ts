export default {
  chartEnds: { Taxable: 'equivalent-rate', 'Tax-free': 'rate' },
  crowdedCharts: ['rate=100&tax=99', 'rate=-50&tax=99'],
};
