const link = (principal, rate, tax, years) =>
  `tax-drag.principal=${principal}&tax-drag.rate=${rate}&tax-drag.tax=${tax}&tax-drag.years=${years}`;

export default {
  own: `${link(8200, 7, 35, 12)}&accounts.income=6100`,
  blanks: { 'post-tax-rate': { right: 7 * 0.65, slip: 7 * 0.35 } },
  odd: [link(730, 0, 0, 0.5), link(730, -3, 30, 2.25), link(999_999_999, 40, 90, 100), link(0, 7, 9, 0)],
};
