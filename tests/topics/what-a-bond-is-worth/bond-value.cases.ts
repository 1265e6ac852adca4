import { solved } from '../../support/key-readings.ts';

export default {
  chartEnds: {
    Price: (of) => of('coupons-value').plus(of('repaid-value')),
    'Coupons, today': 'coupons-value',
    Repayment: 'repaid',
    'Repayment, today': 'repaid-value',
  },
  formulaLinks: ['yield=0', 'solve=yield', 'solve=yield&coupon=0'],
  keysGive: [['answer', solved]],
  combined: [
    { solve: 'yield' },
    { solve: 'yield', price: '1500' },
    { solve: 'yield', coupon: '0', price: '410.65', years: '20' },
    { solve: 'yield', coupon: '4.125', price: '1100', redemption: '104.2', years: '100' },
  ],
  cellEdits: [[{ solve: 'yield' }, { price: '1100' }]],
};
