export default {
  chartEnds: { Reinvested: 'balance', Spent: 'cash-total' },
  keysGive: [['balance', (coupons, { face }) => coupons.plus(face)]],
  combined: [{ years: '0.5' }, { years: '30', face: '1234.56', coupon: '4.125' }],
};
