import { solved } from '../../support/key-readings.ts';

export default {
  chartEnds: {
    Payment: 'last-payment',
    'Worth today': {
      reason: 'Each column is one payment; payout.test.ts checks that they add up to the principal.',
    },
    Balance: (of) => of('opening').times(0),
    Interest: (of) => of('total-paid').minus(of('opening')),
  },
  formulaLinks: ['solve=payment', 'solve=principal', 'solve=years', 'solve=rate'].flatMap((solve) =>
    ['', '&rate=0', '&wait=2&timing=start&payments=4', '&wait=2&frequency=continuous'].map(
      (more) => solve + more,
    ),
  ),
  keysGive: [['answer', solved]],
  combined: ['payment', 'principal', 'years', 'rate'].flatMap((solve) => [
    { solve },
    { solve, timing: 'start', wait: '2.3', payments: '12', payment: '450' },
    { solve, frequency: 'continuous', payments: '4', years: '2.3' },
    { solve, rate: '0', payment: '2000' },
    { solve, rate: '-1.5', payment: '1900', wait: '1' },
  ]),
  cellEdits: [
    [{ solve: 'rate' }, { wait: '3' }],
    [{ solve: 'years' }, { payment: '1500' }],
  ],
};
