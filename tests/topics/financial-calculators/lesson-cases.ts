const link = (inputs) =>
  Object.entries(inputs)
    .map(([name, value]) => `tvm.${name}=${value}`)
    .join('&');

export default {
  own: link({ solve: 'fv', n: 20, iy: 7, pv: -8200, pmt: -150, py: 4 }),
  blanks: {
    'other-periods': { right: '28', slip: '14' },
    'period-rate': { right: (1.035 ** 0.5 - 1) * 100, slip: 1.75 },
  },
  odd: [
    { solve: 'n', iy: 0, pv: 730, pmt: -100, timing: 'start' },
    { solve: 'iy', n: 2, pv: -100, pmt: 230, fv: -362, py: 1, cy: 1 },
    { solve: 'pv', n: 1, iy: -3, pmt: 40, fv: 730, py: 2 },
    { solve: 'fv', n: 36500, iy: 40, pv: -999_999_999, pmt: -5000, py: 365, cy: 365 },
    { solve: 'fv', n: 0, pv: 0, pmt: 0 },
  ].map(link),
};
