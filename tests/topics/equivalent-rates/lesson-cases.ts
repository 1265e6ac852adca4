const link = (rate, frequency, to) =>
  `convert-rate.rate=${rate}&convert-rate.frequency=${frequency}&convert-rate.to=${to}`;

export default {
  own: link(9, 12, 2),
  blanks: {
    'third-periodic': { right: 100 * (1.0075 ** 3 - 1), slip: 2.25 },
    'third-rate': { right: 400 * (1.0075 ** 3 - 1), slip: 9 },
  },
  odd: [
    link(0, 2, 12),
    link(-50, 365, 1),
    link(100, 'continuous', 26),
    link(7, 1, 'continuous'),
    link(7, 4, 4),
  ],
};
