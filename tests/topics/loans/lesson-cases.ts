const link = (principal, rate, years) => `loan.principal=${principal}&loan.rate=${rate}&loan.years=${years}`;

export default {
  own: link(6400, 11, 7),
  blanks: { 'second-balance': { right: 6400 * 1.055 ** 2, slip: 6400 * 1.11 } },
  odd: [
    link(730, 0, 0.5),
    link(730, -3, 2.25),
    link(999_999_999, 40, 100),
    link(0, 7, 0),
    link(730, 7, 0.25),
  ],
};
