export default {
  chartEnds: {
    Formula: 'formula-value',
    Bond: 'value',
    Projection: 'value',
    Composite: { reason: 'It ends at the latest rate; i-bond.test.ts checks it against the table.' },
  },
  formulaLinks: ['issued=2009-05'],
  combined: [
    { on: '2022-01' },
    { on: '2022-03' },
    { on: '2023-02' },
    { on: '2027-01' },
    { issued: '1998-09', on: '2030-01' },
    { issued: '2008-11', on: '2010-06' },
    { issued: '2030-01', on: '2032-01' },
  ],
  largest: 'issued=1998-09&on=2028-09',
};
