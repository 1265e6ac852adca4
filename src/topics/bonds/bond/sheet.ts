import type { SheetOf } from '../../../kit/sheets/sheet';
import { cents, periodRows, tidy, halfYearsResult } from '../../../kit/sheets/sheet-formulas';
import type definition from './definition';

const spent = (periods: string): string => `face+coupon_payment*${periods}`;
const reinvested = (periods: string): string =>
  tidy(`face+${cents(`FV(reinvest/2, ${periods}, -coupon_payment)`)}`);

const sheet: SheetOf<typeof definition> = () => ({
  oneLiners: [
    ['cash-total', spent('years*2')],
    ['balance', 'face+FV(reinvest/2, years*2, -coupon_payment)'],
  ],
  note: 'FV grows the coupons as regular deposits, which are negative because you pay them in. The face value earns nothing, so it is added outside.',
  results: {
    'coupon-payment': ['One coupon', cents('face*coupon/2')],
    periods: halfYearsResult('Coupons'),
    'cash-total': ['Total, coupons spent', tidy(spent('periods'))],
    balance: ['Total, coupons reinvested', reinvested('periods')],
    'reinvestment-gain': ['Interest on the coupons', tidy('balance-cash_total')],
  },
  schedule: periodRows(['years'], {
    spent: tidy(spent('[period]')),
    reinvested: reinvested('[period]'),
    difference: tidy('[reinvested]-[spent]'),
  }),
});

export default sheet;
