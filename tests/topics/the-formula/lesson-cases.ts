const link = (principal, rate, years, frequency = 2) =>
  `formula.principal=${principal}&formula.rate=${rate}&formula.years=${years}&formula.frequency=${frequency}`;

export default {
  own: link(8200, 3, 7),
  blanks: {
    'longer-periods': { right: 17, slip: 8.5 },
    'longer-balance': { right: 8200 * 1.015 ** 17, slip: 8200 * 1.03 ** 17 },
  },
  odd: [
    link(730, 0, 0.5, 1),
    `${link(730, -3, 2.3, 12)}&formula.part=simple`,
    link(999_999_999, 40, 100, 365),
    link(0, 7, 0),
  ],
};
