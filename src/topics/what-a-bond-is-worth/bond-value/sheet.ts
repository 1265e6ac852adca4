import { bondValue } from '../../../engine/bonds/bond-value';
import { money, percent, price as exact } from '../../../kit/example/figure';
import { GUESS_NOTE, guessAt } from '../../../kit/subjects/time-value/sheet';
import { FOUND_RATE, NO_RATE, searchCells } from '../../../kit/sheets/search-cells';
import type { SheetOf } from '../../../kit/sheets/sheet';
import { cents, periodRows, tidy, halfYearsResult } from '../../../kit/sheets/sheet-formulas';
import type definition from './definition';
import { PAR } from './inputs';
import { solve } from './solve';

const priceWith = (periods: string, rate = 'yield'): string =>
  `(-PV(${rate}/2, ${periods}, exact_coupon, exact_repaid))`;

const sheet: SheetOf<typeof definition> = (values) => {
  const { bond, rate, value, price } = solve(values);
  const findsYield = values.solve === 'yield';
  const repaid = values.redemption.eq(PAR) ? 'face' : 'face*redemption/100';
  const tries = (): ReturnType<typeof searchCells> =>
    searchCells({
      name: 'the yield',
      formulaAt: (tried) => priceWith('periods', tried),
      targetFormula: 'price',
      valueAt: (tried) => bondValue(bond, tried).price,
      target: price,
    });
  return {
    oneLiners: [
      [
        'answer',
        findsYield
          ? `RATE(years*2, face*coupon/2, -price, ${repaid}, 0, ${guessAt(value.factors.periodRate)})*2`
          : `-PV(yield/2, years*2, face*coupon/2, ${repaid})`,
      ],
    ],
    note: findsYield
      ? `RATE gives the yield for a half-year, so it is doubled. The price is negative because you pay it. ${GUESS_NOTE}`
      : 'PV takes half the yield, the number of half-years, one coupon and the repayment. It gives what you pay as a negative number.',
    results: {
      answer: findsYield ? ['Yield', FOUND_RATE, NO_RATE] : ['Price', cents(priceWith('periods'))],
      'coupon-payment': ['One coupon', cents('exact_coupon')],
      periods: halfYearsResult('Half-years'),
      repaid: ['Repaid at the end', cents('exact_repaid')],
      'coupons-value': ['The coupons, today', tidy('price-repaid_value')],
      'repaid-value': ['The repayment, today', cents('exact_repaid/(1+yield/2)^periods')],
      gap: ['Premium or discount', tidy('ABS(price-repaid)')],
    },
    working: {
      // The answer takes the place of the input that it stands for.
      [values.solve]: ['The answer, as an input', 'answer', findsYield ? percent(rate) : money(price)],
      exact_coupon: ['One coupon, unrounded', 'face*coupon/2', exact(bond.couponPayment)],
      exact_repaid: ['Repaid, unrounded', 'face*redemption/100', exact(bond.repaid)],
      ...(findsYield && tries()),
    },
    schedule: periodRows(['years'], {
      coupon: 'coupon_payment',
      interest: tidy('[coupon]+[carried]-[carried above]'),
      amortized: tidy('ABS([carried]-[carried above])'),
      carried: { formula: cents(priceWith('periods-[period]')), opening: 'price' },
      left: tidy('ABS([carried]-repaid)'),
    }),
  };
};

export default sheet;
