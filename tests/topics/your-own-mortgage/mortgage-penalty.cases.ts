export default {
  chartEnds: { '3 months': 'three-months' },
  combined: [{ months: '0' }, { months: '2' }, { months: '100 days' }, { months: '120' }],
};
