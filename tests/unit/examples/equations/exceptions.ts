const WITH_X = ['move-1', 'move-2', 'move-3', 'times', 'future-value', 'present-value']
  .map((key) => `${key}-x`)
  .concat('equation-paid', 'equation-received');

/** Formulas that state something other than arithmetic, by example and key, each with the reason. */
export const NOT_ARITHMETIC = {
  'bond-yield': { search: 'It states the goal of a search; the steps after it check the answer.' },
  calculator: { 'rate-search': 'It states the goal of a search; the steps after it check the answer.' },
  timeline: Object.fromEntries(
    WITH_X.map((key) => [key, 'It holds an unknown; timeline.test.ts puts x in and checks it.']),
  ),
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
    ...['principal', 'deposit', 'rate', 'years'].flatMap((solve) =>
      ['', '&deposit=50'].map((more) => `solve=${solve}&given=interest&earned=9000${more}`),
    ),
  ],
  formula: ['years=1.25&part=simple'],
  frequency: ['years=2.3&part=simple'],
  offers: ['years=2.3&part=simple'],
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
  'bank-cd': ['quoted=rate', 'quoted=rate&term=100d&held=1m&forfeit=1m5d', 'rate=50&forfeit=60m'],
  'ee-bond': ['on=2027-01', 'issued=2012-01&on=2040-03'],
  'i-bond': ['issued=2009-05'],
  mortgage: ['rate=0&renewal-rate=0', 'rounding=up&schedule=accelerated-weekly', 'principal=0'],
  spreadsheet: ['rate=0&deposit=100'],
  timeline: [
    'flows=0:900;1:-x;0:100;1:100;2:100;3:100&at=1',
    'flows=0:900;1:900;2:900;3:900;1:x;2:x:4:2;9:x:4:12&at=6&rates=0:5:continuous',
    'flows=0:900;0:-x;1.5:900;1.5:-x;2.5:900&rates=0:4:2;1:5:4;2:6:12',
    'flows=0:-100:8:2;5:100:8:12&at=4',
    'flows=0:1;1:1;2:1;3:1;4:1;5:-1',
  ],
};
