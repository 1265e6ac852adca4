const link = (rate, frequency) => `apy.rate=${rate}&apy.frequency=${frequency}`;

export default {
  own: link(9, 4),
  blanks: {
    'other-apy': { right: 100 * (1.0075 ** 12 - 1), slip: 9 },
    'rate-behind': { right: 200 * (Math.sqrt(1.09) - 1), slip: 100 * (Math.sqrt(1.09) - 1) },
  },
  odd: [link(0, 2), link(-50, 12), link(100, 'continuous'), link(7, 1), link(0.01, 365)],
};
