const link = (amount, issued, on) => `i-bond.amount=${amount}&i-bond.issued=${issued}&i-bond.on=${on}`;

export default {
  own: link(7000, '2023-11', '2025-03'),
  blanks: {
    'second-rate': { right: 4.28, slip: 2.8 },
    'year-value': { right: 280 * 26.21, slip: 26.21 },
  },
  odd: [
    link(730, '2024-03', '2024-03'),
    link(730, '2009-05', '2009-07'),
    link(999_999_999, '1998-09', '2099-12'),
    link(0, '2090-01', '2093-01'),
  ],
};
