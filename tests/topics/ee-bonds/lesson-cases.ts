const link = (amount, issued, rate = 2.4) =>
  `ee-bond.amount=${amount}&ee-bond.issued=${issued}&ee-bond.on=2099-12&ee-bond.rate=${rate}`;

export default {
  own: link(3000, '2024-01'),
  blanks: {
    'first-value': { right: 240 * 12.67, slip: 12.67 },
    'doubling-rate': { right: 200 * (2 ** (1 / 40) - 1), slip: 5 },
  },
  odd: [link(25, '2005-05'), link(0, '2020-05'), link(730, '2030-01', 0), link(999_999_999, '2099-12', 100)],
};
