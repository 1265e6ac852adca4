export default {
  chartEnds: {
    Bond: 'value',
    Double: (of) => of('amount').times(2),
    'Rate alone': { reason: 'It leaves the bond only at the top-up; ee-bond.test.ts checks it there.' },
  },
  formulaLinks: ['on=2027-01', 'issued=2012-01&on=2040-03'],
  combined: [
    { issued: '2019-01', on: '2038-12' },
    { issued: '2019-01', on: '2039-01' },
    { issued: '2019-01', on: '2039-04' },
    { issued: '2012-01', on: '2050-06' },
    { issued: '2026-10' },
    { issued: '2090-03', on: '2093-01', rate: '3.1' },
  ],
};
