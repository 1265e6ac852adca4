import { AWKWARD_BONDS } from './awkward-bonds.ts';

export default {
  chartEnds: {
    Price: 'clean',
    Estimate: 'clean',
    Payment: { reason: 'Each column is one payment; bond-price.test.ts checks them against the table.' },
    Worth: { reason: 'Each column is one payment; bond-price.test.ts checks them against the table.' },
  },
  combined: AWKWARD_BONDS,
  cellEdits: [[{}, { yield: '-1.5' }]],
  crowdedCharts: ['yield=-50&maturity=2122-11-15', 'yield=100&coupon=100&face=1000000000000'],
  largest: 'maturity=2122-11-15',
};
