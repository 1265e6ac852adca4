const link = (principal, rate, years, frequency, deposit) =>
  Object.entries({ principal, rate, years, frequency, deposit })
    .map(([name, value]) => `spreadsheet.${name}=${value}`)
    .join('&');

export default {
  own: link(8200, 6, 3, 4, 75),
  blanks: { 'flat-balance': { right: 8200 + 12 * 75, slip: 8200 - 12 * 75 } },
  odd: [
    link(730, 0, 0.5, 2, 0),
    link(730, -3, 0.25, 1, 40),
    link(999_999_999, 40, 100, 365, 5000),
    link(0, 7, 0, 12, 0),
  ],
};
