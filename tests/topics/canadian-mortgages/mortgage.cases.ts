function mortgagePayment(answer, { schedule }) {
  const divisor = { 'accelerated-biweekly': 2, 'accelerated-weekly': 4 }[schedule] ?? 1;
  return answer.neg().div(divisor);
}

export default {
  chartEnds: {
    'Still owed': (of) => of('principal').times(0),
    Interest: 'total-interest',
    'At new rate': 'renewal-total-interest',
  },
  formulaLinks: ['rate=0&renewal-rate=0', 'rounding=up&schedule=accelerated-weekly', 'principal=0'],
  keysGive: [['payment', mortgagePayment]],
  combined: [
    { schedule: 'accelerated-weekly', rounding: 'up', extra: '50', years: '10' },
    { schedule: 'biweekly', frequency: '12', years: '2.3', term: '1' },
    { rate: '0', rounding: 'up', principal: '120000', years: '10' },
    // The rounded payment barely covers the interest.
    { rate: '60', years: '30' },
  ],
  cellEdits: [
    [{ extra: '1000' }, { extra: '0' }],
    [{ schedule: 'accelerated-biweekly' }, { rate: '1' }],
    [{}, { schedule: 'accelerated-weekly' }],
  ],
  timedEdits: [['years=30&schedule=weekly']],
  largest: 'principal=1000000000000&years=50&schedule=weekly',
};
