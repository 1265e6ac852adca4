const link = (principal, rate, years) =>
  `frequency.principal=${principal}&frequency.rate=${rate}&frequency.years=${years}`;

export default {
  own: link(8200, 3, 7),
  blanks: {
    'by-quarters': { right: 8200 * 1.0075 ** 28, slip: 8200 * 1.015 ** 28 },
    continuous: { right: 8200 * Math.exp(0.21), slip: 8200 * Math.exp(0.03) * 7 },
  },
  odd: [
    link(730, 0, 0.5),
    link(730, -3, 0.25),
    `${link(730, 9, 0.3)}&frequency.part=simple`,
    link(999_999_999, 40, 100),
    link(0, 7, 0),
  ],
};
