export default {
  chartEnds: { Sum: (of) => of('answer').times(0) },
  formulaLinks: [
    ...['n', 'iy', 'pv', 'pmt', 'fv'].flatMap((key) =>
      ['', '&iy=0', '&pmt=0&fv=-900000', '&timing=start&cy=12'].map((more) => `solve=${key}${more}`),
    ),
    'solve=n&fv=-500000',
  ],
  keysGive: [['answer']],
  combined: [
    ...['n', 'iy', 'pv', 'pmt', 'fv'].flatMap((solve) => [
      { solve },
      { solve, n: '20', iy: '6', pv: '-1000', pmt: '-100', fv: '4573.76', py: '2', timing: 'start' },
      { solve, n: '10', iy: '0', pv: '1000', pmt: '-100' },
      { solve, n: '7.5', iy: '-1.5', pv: '-1000', pmt: '0', fv: '950', py: '4' },
    ]),
    // Both 10% and 20% fit.
    { solve: 'iy', n: '2', pv: '-100', pmt: '230', fv: '-362', py: '1', cy: '1' },
  ],
  cellEdits: [[{ solve: 'iy' }, { pmt: '-3500' }]],
};
