const link = (principal, rate, years, frequency = 2, method = 'hand') =>
  `cd.principal=${principal}&cd.rate=${rate}&cd.years=${years}&cd.frequency=${frequency}&cd.method=${method}`;

export default {
  own: 'cd.principal=8000&cd.rate=3',
  blanks: {
    'periodic-rate': { right: 1.5, slip: 3 },
    periods: { right: 10, slip: 7 },
    base: { right: 1.015, slip: 1.15 },
    factor: { right: 1.015 ** 10, slip: 10.15 },
    'hand-balance': { right: 8000 * 1.160541, slip: 8000 * 1.16 },
    'hand-interest': { right: 8000 * 0.160541, slip: 8000 * 1.160541 },
  },
  odd: [
    link(730, 0, 0.5, 1, 'exact'),
    link(730, -3, 2.3, 12, 'ledger'),
    link(999_999_999, 40, 100, 365),
    link(0, 7, 0),
  ],
};
