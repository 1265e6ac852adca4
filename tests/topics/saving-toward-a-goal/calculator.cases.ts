import { solved } from '../../support/key-readings.ts';

const SOLVED = ['balance', 'principal', 'rate', 'years', 'deposit'].flatMap((solve) => [
  { solve, deposit: '12.5', deposits: '12', timing: 'start', tax: '24', inflation: '3' },
  { solve, deposit: '10', deposits: '26', frequency: 'continuous', years: '2.3' },
  { solve, deposit: '500', rate: '0' },
  { solve, given: 'interest', earned: '9000' },
  { solve, given: 'interest', earned: '9000', deposit: '50', deposits: '12', timing: 'start' },
  { solve, deposit: '100', rate: '-1.5', balance: '11000', tax: '24' },
]);

const SAVING = { deposit: '25', deposits: '12' };

export default {
  chartEnds: { Balance: 'final-balance' },
  notArithmetic: { 'rate-search': 'It states the goal of a search; the steps after it check the answer.' },
  formulaLinks: [
    'inflation=7.37',
    'solve=years&balance=10000',
    'solve=years&rate=0&deposit=100',
    'solve=years&deposit=100&timing=start&frequency=continuous',
    'solve=years&deposit=100',
    'solve=years',
    'solve=rate',
    'solve=rate&frequency=continuous',
    'solve=rate&deposit=100',
    'solve=principal',
    'solve=principal&deposit=100',
    'deposit=100&rate=0',
    ...['principal', 'deposit', 'rate', 'years'].flatMap((solve) =>
      ['', '&deposit=50'].map((more) => `solve=${solve}&given=interest&earned=9000${more}`),
    ),
  ],
  keysGive: [['answer', solved]],
  // With the principal already at the goal.
  combined: [...SOLVED, { solve: 'years', balance: '10000' }],
  cellEdits: [
    [{ ...SAVING, solve: 'principal' }, { balance: '50000' }],
    [{ ...SAVING, solve: 'deposit' }, { rate: '2' }],
    [{ ...SAVING, solve: 'rate' }, { balance: '90000' }],
    [{ ...SAVING, solve: 'years' }, { rate: '2' }],
    [{ ...SAVING, solve: 'years', given: 'interest' }, { earned: '300' }],
  ],
  timedEdits: [['solve=rate&deposit=100&deposits=12&balance=40000']],
  largest: 'principal=1000000000000&years=100&frequency=365&deposit=1000&deposits=52',
};
