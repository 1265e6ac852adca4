export default {
  keysGive: [['rate']],
  combined: [{ apy: '-1.5', frequency: 'continuous' }],
};
