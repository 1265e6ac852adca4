const link = (given) =>
  Object.entries(given)
    .map(([name, value]) => `bond-price.${name}=${value}`)
    .join('&');

export default {
  own: link({ face: 8200, coupon: 6, yield: 8, settlement: '2025-03-10', maturity: '2030-07-15' }),
  blanks: { 'accrued-cost': { right: (246 * 54) / 181, slip: (246 * 127) / 181 } },
  odd: [
    link({ coupon: 0, yield: 0, settlement: '2023-05-15' }),
    link({ yield: -8, settlement: '2032-11-14', convention: 'street', basis: '30-360' }),
    link({ face: 999_999_999, coupon: 40, yield: 90, maturity: '2122-11-15', convention: 'street' }),
    link({ face: 0, yield: -50, maturity: '2122-11-15' }),
  ],
};
