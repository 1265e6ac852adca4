export default {
  chartEnds: { Deposit: 'principal' },
  keysGive: [['exact-balance']],
  combined: [
    { method: 'ledger', years: '2.3', frequency: '12', principal: '1234.56' },
    { method: 'ledger', years: '100 days', frequency: '365' },
    { method: 'ledger', rate: '-1.5', years: '0.3' },
    // The first month's interest is exactly $5.005.
    { method: 'ledger', rate: '4', frequency: '12', principal: '1501.50', years: '1' },
  ],
  cellEdits: [
    [{}, { method: 'ledger' }],
    [{ years: '0' }, { years: '3' }],
  ],
  largest: 'principal=1000000000000&years=100&frequency=365&method=ledger',
};
