const link = (face, coupon, years, reinvest) =>
  `bond.face=${face}&bond.coupon=${coupon}&bond.years=${years}&bond.reinvest=${reinvest}`;

export default {
  own: link(8200, 3.5, 7, 2),
  blanks: {
    'coupon-payment': { right: 143.5, slip: 287 },
    'first-grown': { right: 143.5 * 1.01 ** 13, slip: 143.5 * 1.01 ** 14 },
  },
  odd: [link(730, 0, 0.5, 0), link(730, 4, 3, -8), link(999_999_999, 40, 100, 40), link(0, 7, 0, 3)],
};
