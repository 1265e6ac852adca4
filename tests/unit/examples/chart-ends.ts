/**
 * Where each chart series ends, by example and label, unless a result is named after it ("Taxable" ends at `taxable`
 * or `taxable-balance`). An entry names a result or an input, or works the value out from them, or gives a reason why
 * no result matches. A chart with a marker ends there. A bar is checked if it is listed, and `marked` is the reader's bar.
 */
export const CHART_ENDS = {
  apy: { marked: 'gap' },
  'bank-cd': {
    Value: 'held-value',
    'Cash out': (of) => of('cash-out') ?? of('balance'),
    Deposit: 'principal',
  },
  bond: { Reinvested: 'balance', Spent: 'cash-total' },
  'bond-price': {
    Price: 'clean',
    Estimate: 'clean',
    Payment: { reason: 'Each column is one payment; dated-bonds.test.ts checks them against the table.' },
    Worth: { reason: 'Each column is one payment; dated-bonds.test.ts checks them against the table.' },
  },
  'bond-value': {
    Price: (of) => of('coupons-value').plus(of('repaid-value')),
    'Coupons, today': 'coupons-value',
    Repayment: 'repaid',
    'Repayment, today': 'repaid-value',
  },
  'bond-yield': { Price: 'clean', 'Your price': 'price' },
  calculator: { Balance: 'final-balance' },
  cd: { Deposit: 'principal' },
  'convert-rate': {
    'Given rate': (of) => of('apy').plus(1).times(1000),
    'New rate': (of) => of('apy').plus(1).times(1000),
  },
  'ee-bond': {
    Bond: 'value',
    Double: (of) => of('amount').times(2),
    'Rate alone': { reason: 'It leaves the bond only at the top-up; ee-bond.test.ts checks it there.' },
  },
  frequency: {
    Continuous: (of) => of('continuous').minus(of('annual')),
    Gain: (of) => of('monthly').minus(of('annual')),
    'Annual to semiannual': 'semiannual-gain',
    'Semiannual to quarterly': 'quarterly-gain',
    'Quarterly to monthly': 'monthly-gain',
    'Monthly to daily': 'daily-gain',
    'Daily to continuous': 'continuous-gain',
  },
  'i-bond': {
    Formula: 'formula-value',
    Bond: 'value',
    Projection: 'value',
    Composite: { reason: 'It ends at the latest rate; i-bond.test.ts checks it against the table.' },
  },
  inflation: { 'What it buys': 'real-balance', Deposit: 'principal' },
  loan: { Owed: 'balance', Borrowed: 'principal' },
  mortgage: {
    'Still owed': (of) => of('principal').times(0),
    Interest: 'total-interest',
    'At new rate': 'renewal-total-interest',
  },
  'mortgage-penalty': { '3 months': 'three-months' },
  'mortgage-plan': {
    'Still owed': 'owed',
    Interest: 'interest-so-far',
    'No lumps': {
      reason: 'It is another loan’s balance; mortgage-plan.test.ts checks it against that loan.',
    },
  },
  municipal: { Taxable: 'equivalent-rate', 'Tax-free': 'rate' },
  offers: { Lead: 'gap' },
  payout: {
    Payment: 'last-payment',
    'Worth today': {
      reason: 'Each column is one payment; coursework.test.ts checks that they add up to the principal.',
    },
    Balance: (of) => of('opening').times(0),
    Interest: (of) => of('total-paid').minus(of('opening')),
  },
  tvm: { Sum: (of) => of('answer').times(0) },
  'simple-interest': { Compound: 'balance' },
  accounts: { 'Tax-deferred': 'deferred-balance' },
  'tax-drag': { 'No tax': 'untaxed-balance', 'Taxed yearly': 'yearly-balance' },
};
