const link = (face, coupon, rate, years) =>
  `bond-value.face=${face}&bond-value.coupon=${coupon}&bond-value.yield=${rate}&bond-value.years=${years}`;
const price = (coupons) => (287 * (1 - 1.02 ** -coupons)) / 0.02 + 8200 / 1.02 ** coupons;

export default {
  own: link(8200, 7, 4, 6),
  blanks: {
    'repaid-value': { right: 8200 / 1.02 ** 12, slip: 8200 / 1.035 ** 12 },
    'first-carrying': { right: price(11), slip: price(12) * 1.02 },
  },
  odd: [
    link(730, 0, 0, 0.5),
    link(730, 4, -8, 3),
    link(730, 4, 4, 30),
    link(999_999_999, 40, 90, 100),
    'bond-value.solve=yield&bond-value.price=1200&bond-value.redemption=103',
  ],
};
