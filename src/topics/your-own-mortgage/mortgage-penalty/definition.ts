import { crossingMonths, crossingRate, prepaymentCharge } from '../../../engine/loans/prepayment-charge';
import { formatMoney } from '../../../numbers/format';
import { moneyInput, percentInput } from '../../../kit/inputs/amounts';
import { defineExample } from '../../../kit/example/definition';
import { count, money, percent } from '../../../kit/example/figure';
import { bySign } from '../../../kit/example/wording';
import { monthsInput } from './months-input';
import { penaltySteps } from './steps';
import { byMonthsPlot, byRatePlot, countdownTable } from './views';

export default defineExample({
  id: 'mortgage-penalty',
  keepsDollars: true,
  inputs: {
    principal: moneyInput({ label: 'Balance repaid', initial: '300000', symbol: 'P', step: 10000 }),
    rate: percentInput({ label: 'Your rate', initial: '5', symbol: 'r', slider: [0, 10, 0.05] }),
    comparison: percentInput({ label: 'Comparison rate', initial: '3.5', slider: [0, 10, 0.05] }),
    months: monthsInput,
  },
  compute(loan) {
    const { threeMonths, differential, charge } = prepaymentCharge(loan);
    const [atRate, atMonths] = [crossingRate(loan), crossingMonths(loan)];
    const greater = bySign(
      differential.minus(threeMonths),
      'Here that is the differential.',
      'Here they are equal.',
      'Here that is three months’ interest.',
    );
    return {
      results: {
        'three-months': money(threeMonths),
        differential: money(differential),
        charge: money(charge),
        'crossing-rate': atRate && percent(atRate),
        'crossing-months': atMonths && count(atMonths),
      },
      words: { greater, months: atMonths?.toDecimalPlaces(4).eq(1) ? 'month' : 'months' },
      flags: {
        'rates-fell': loan.rate.gt(loan.comparison),
        'crosses-by-rate': !!atRate,
        'crosses-by-months': !!atMonths,
        'law-may-limit': charge.gt(threeMonths),
        'nearly-over': loan.months.lt(3),
      },
      convention:
        'These are the estimates that Canadian lenders publish for a closed, fixed-rate mortgage: simple interest on the whole balance. A lender’s real charge will differ.',
      summary: `The charge is about ${formatMoney(charge)}: three months’ interest is ${formatMoney(threeMonths)}, and the differential is ${formatMoney(differential)}.`,
      steps: () => penaltySteps(loan, atRate),
      charts: () => ({ main: byRatePlot(loan, atRate), months: byMonthsPlot(loan, atMonths) }),
      tables: () => ({ schedule: countdownTable(loan) }),
    };
  },
});
