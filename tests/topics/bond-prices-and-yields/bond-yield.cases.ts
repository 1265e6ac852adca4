import { AWKWARD_BONDS } from './awkward-bonds.ts';

export default {
  chartEnds: { Price: 'clean', 'Your price': 'price' },
  notArithmetic: { search: 'It states the goal of a search; the steps after it check the answer.' },
  formulaLinks: ['settlement=2022-11-15&price=141.25'],
  combined: AWKWARD_BONDS,
  cellEdits: [[{}, { price: '150' }]],
  largest: 'maturity=2122-11-15',
};
