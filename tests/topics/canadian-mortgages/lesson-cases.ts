const link = (principal, rate, years, more = '') =>
  `mortgage.principal=${principal}&mortgage.rate=${rate}&mortgage.years=${years}${more}`;

const monthly = 1.031 ** (1 / 6) - 1;

export default {
  own: link(412000, 6.2, 20),
  blanks: {
    'monthly-rate': { right: monthly * 100, slip: 6.2 / 12 },
    'month-interest': { right: 412000 * monthly, slip: (412000 * 0.062) / 12 },
  },
  odd: [
    link(730, 0, 1),
    link(90000, -3, 2.3, '&mortgage.frequency=12&mortgage.extra=500'),
    link(999_999_999, 40, 50, '&mortgage.schedule=accelerated-weekly'),
    link(0, 7, 9),
  ],
};
