export default {
  chartEnds: {
    Value: 'held-value',
    'Cash out': (of) => of('cash-out') ?? of('balance'),
    Deposit: 'principal',
  },
  formulaLinks: ['quoted=rate', 'quoted=rate&term=100d&held=1m&forfeit=1m5d', 'rate=50&forfeit=60m'],
  combined: [
    { quoted: 'rate', frequency: '12', opened: '2024-01-31', term: '100d', held: '59d' },
    { quoted: 'rate', frequency: '1', opened: '2024-02-29', term: '25m', held: '12m1d', forfeit: '6m' },
    { quoted: 'rate', opened: '2023-08-31', term: '6m' },
    { quoted: 'rate', frequency: '365', held: '0d' },
    { rate: '50', forfeit: '60m' },
    { term: '1d' },
  ],
};
