/** Formulas that state something other than arithmetic, by example and key, each with the reason. */
export const NOT_ARITHMETIC = {
  'bond-yield': { search: 'It states the goal of a search; the steps after it check the answer.' },
  calculator: { 'rate-search': 'It states the goal of a search; the steps after it check the answer.' },
};

/** Links that show a formula which the seeded inputs miss, or that once showed a false line. */
export const EXTRA_LINKS = {
  'bond-yield': ['settlement=2022-11-15&price=141.25'],
  calculator: [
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
  ],
  'bond-value': ['yield=0', 'solve=yield', 'solve=yield&coupon=0'],
  'convert-rate': ['frequency=continuous', 'to=continuous'],
  payout: ['solve=payment', 'solve=principal', 'solve=years', 'solve=rate'].flatMap((solve) =>
    ['', '&rate=0', '&wait=2&timing=start&payments=4', '&wait=2&frequency=continuous'].map(
      (more) => solve + more,
    ),
  ),
  tvm: [
    ...['n', 'iy', 'pv', 'pmt', 'fv'].flatMap((key) =>
      ['', '&iy=0', '&pmt=0&fv=-900000', '&timing=start&cy=12'].map((more) => `solve=${key}${more}`),
    ),
    'solve=n&fv=-500000',
  ],
  'ee-bond': ['on=2027-01', 'issued=2012-01&on=2040-03'],
  'i-bond': ['issued=2009-05'],
  mortgage: ['rate=0&renewal-rate=0', 'rounding=up&schedule=accelerated-weekly', 'principal=0'],
  spreadsheet: ['rate=0&deposit=100'],
};
