const link = (principal, rate, years) =>
  `simple-interest.principal=${principal}&simple-interest.rate=${rate}&simple-interest.years=${years}`;

export default {
  own: link(8200, 3, 7),
  blanks: { 'second-interest': { right: 8200 * 1.015 * 0.015, slip: 8200 * 0.015 } },
  odd: [link(730, 0, 0.5), link(730, -3, 0.25), link(999_999_999, 40, 100), link(0, 7, 0)],
};
