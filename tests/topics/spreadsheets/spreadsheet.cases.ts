export default {
  formulaLinks: ['rate=0&deposit=100'],
  keysGive: [['balance']],
  combined: [
    { deposit: '100', years: '2.3', frequency: '12' },
    { deposit: '100', rate: '0' },
    { deposit: '100', rate: '-1.5' },
  ],
  cellEdits: [[{}, { rate: '-1.5' }]],
};
