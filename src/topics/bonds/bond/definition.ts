import { couponAccount, couponPayment, reinvestmentFactor } from '../../../engine/bonds/coupon-account';
import { Decimal } from '../../../engine/basics/decimal';
import { periodCount, SEMIANNUAL } from '../../../engine/growth/growth';
import { currency } from '../../../numbers/currency';
import { formatCount, formatMoney, formatPercent, formatTerm } from '../../../numbers/format';
import { defineExample } from '../../../kit/example/definition';
import { count, money } from '../../../kit/example/figure';
import { moneyInput, percentInput, yearsInput } from '../../../kit/inputs/amounts';
import { couponInput } from '../../../kit/inputs/coupon';
import { listTable } from '../../../kit/tables/list-table';
import type { Cell } from '../../../kit/example/outcome';
import { type OverTime, periodTable, timePlot } from '../../../kit/pictures/over-time';
import { wholeHalfYears } from '../../../kit/inputs/whole-half-years';
import { bySign, working } from '../../../kit/example/wording';

const OTHER_RATES = ['0', '0.02', '0.04', '0.06', '0.08'].map((rate) => new Decimal(rate));

const ratesAround = (own: Decimal): Decimal[] =>
  [own, ...OTHER_RATES.filter((rate) => !rate.eq(own))].sort((x, y) => x.cmp(y));

export default defineExample({
  id: 'bond',
  inputs: {
    face: moneyInput({ label: 'Face value', initial: '10000', symbol: 'P', step: 1000 }),
    coupon: couponInput({ initial: '5', slider: [0, 12, 0.25] }),
    years: yearsInput({ label: 'Years', initial: '10', symbol: 't', step: 0.5, slider: [0.5, 30, 0.5] }),
    reinvest: percentInput({ label: 'Reinvest at', initial: '5', symbol: 'r', slider: [0, 12, 0.25] }),
  },
  compute({ face, coupon, years, reinvest }) {
    const periods = wholeHalfYears(years);
    const payment = couponPayment(face, coupon);
    const couponsBy: OverTime = (time) => payment.times(periodCount(time, SEMIANNUAL));
    const accountAt: OverTime = (time) => couponAccount(payment, reinvest, time);
    const account = accountAt(years);
    const cash = face.plus(couponsBy(years));
    const balance = face.plus(account);
    const gain = balance.minus(cash);

    const rateRow = (rate: Decimal): Cell[] => {
      const label = formatPercent(rate);
      if (rate === reinvest) return [label, { result: 'reinvestment-gain' }, { result: 'balance' }];
      const total = face.plus(couponAccount(payment, rate, years));
      return [label, money(total.minus(cash)), money(total)];
    };

    return {
      results: {
        'coupon-payment': money(payment),
        periods: count(periods),
        'cash-total': money(cash),
        balance: money(balance),
        'reinvestment-gain': money(gain),
      },
      words: {
        comparison: bySign(
          gain,
          `That is ${formatMoney(gain)} more, and all of it is interest earned on the coupons.`,
          'That is the same, because the coupons earn nothing.',
          `That is ${formatMoney(gain.abs())} less, because the coupons shrink at a negative rate.`,
        ),
      },
      convention: `Each coupon is rounded to the ${currency.cent} and reinvested on the day it is paid, compounding semiannually. The bond is held to maturity.`,
      summary: `The bond pays ${formatMoney(cash)} in all, or ${formatMoney(balance)} with the coupons reinvested.`,
      steps() {
        const values = {
          periods: working(periods),
          i: working(reinvest.div(SEMIANNUAL), 12),
          base: working(reinvest.div(SEMIANNUAL).plus(1), 12),
          factor: working(reinvestmentFactor(reinvest, years)),
          account: formatMoney(account),
        };
        return [
          {
            title: 'Find one coupon',
            text: `Every six months the bond pays half of ${formatPercent(coupon)}, which is ${formatPercent(coupon.div(SEMIANNUAL))} of the face value.`,
            formula: 'coupon',
            reaches: 'coupon-payment',
          },
          {
            title: 'Add up what the bond pays',
            text: `You get ${formatCount(periods, 'coupon')} in ${formatTerm(years)}, and the face value at the end.`,
            formula: 'cash-total',
            values,
          },
          {
            title: `Reinvest a ${currency.unit} a coupon`,
            text: reinvest.isZero()
              ? `At 0% nothing grows, so a ${currency.unit} from each coupon adds up to the number of coupons.`
              : `At i = ${formatPercent(reinvest.div(SEMIANNUAL))} a half-year, this is what a ${currency.unit} from each coupon comes to, all together.`,
            formula: reinvest.isZero() ? 'flat-factor' : 'factor',
            values,
          },
          {
            title: 'Value the reinvested coupons',
            text: `Multiply by the coupon, and round to the ${currency.cent}.`,
            formula: 'account',
            values,
          },
          {
            title: 'Add the face value',
            text: 'It comes back at maturity, the same size as it began.',
            formula: 'balance',
            values,
          },
        ];
      },
      charts: () => ({
        main: {
          ...timePlot('Face value plus the coupons so far', years, SEMIANNUAL, [
            { name: 'Reinvested', tone: 'interest', at: (time) => face.plus(accountAt(time)) },
            { name: 'Spent', tone: 'compare', style: 'dashed', at: (time) => face.plus(couponsBy(time)) },
          ]),
          reach: [],
        },
      }),
      tables: () => ({
        rates: listTable(
          'The same bond at other rates',
          ['Reinvested at', 'Interest on coupons', 'Total'],
          ratesAround(reinvest).map(rateRow),
        ),
        schedule: {
          ...periodTable(years, SEMIANNUAL, ['Spent', 'Reinvested', 'Difference'], (_, end) => {
            const [spent, kept] = [couponsBy(end), accountAt(end)];
            return [face.plus(spent), face.plus(kept), kept.minus(spent)].map(money);
          }),
          caption: 'Face value plus the coupons so far',
        },
      }),
    };
  },
});
