const link = (principal, rate, payment, more = '') =>
  `mortgage-plan.principal=${principal}&mortgage-plan.rate=${rate}&mortgage-plan.payment=${payment}${more}`;

export default {
  own: link(212000, 6.2, 1640),
  blanks: {
    'next-balance': { right: 212000 * 1.031 ** (1 / 6) - 1640, slip: 212000 - 1640 },
    'gap-in-a-year': { right: 6000 * 1.031 ** 2, slip: 6000 * 1.062 },
  },
  odd: [
    link(730, 0, 900),
    link(90000, -3, 400),
    link(999_999_999, 9, 1_700_000, '&mortgage-plan.schedule=weekly'),
    link(212000, 6.2, 500, '&mortgage-plan.lumps=9:200000'),
    link(212000, 6.2, 1640, '&mortgage-plan.lumps=40:25000;52:1000'),
  ],
};
