const link = (inputs) =>
  Object.entries(inputs)
    .map(([name, value]) => `payout.${name}=${value}`)
    .join('&');

const factor = (1 - 1.035 ** -12) / 0.035;
const payment = Math.round(820000 / factor) / 100;

export default {
  own: link({ principal: 8200, rate: 7, years: 6 }),
  blanks: {
    'far-worth': { right: payment / 1.035 ** 6, slip: payment * 1.035 ** 6 },
    factor: { right: factor, slip: (1 - 1.07 ** -12) / 0.07 },
  },
  odd: [
    link({ principal: 730, rate: 0, years: 0.5 }),
    link({ rate: -3, years: 2.3, timing: 'start', wait: 3 }),
    link({ principal: 999_999_999, rate: 40, years: 100, payments: 52 }),
    link({ solve: 'years', payments: 24, payment: 300 }),
    link({ solve: 'rate', frequency: 'continuous' }),
    link({ solve: 'principal', payments: 1 }),
  ],
};
