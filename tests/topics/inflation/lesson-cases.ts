const link = (principal, rate, inflation, years) =>
  `inflation.principal=${principal}&inflation.rate=${rate}&inflation.inflation=${inflation}&inflation.years=${years}`;

export default {
  own: link(8200, 7, 4, 12),
  blanks: {
    'basket-after': { right: 820 * 1.04 ** 2, slip: 820 * 1.08 },
    'real-rate': { right: (1.035 ** 2 / 1.04 - 1) * 100, slip: 3 },
  },
  odd: [link(730, 0, 0, 0.5), link(730, -3, -2, 0.25), link(999_999_999, 40, 90, 100), link(0, 7, 9, 0)],
};
