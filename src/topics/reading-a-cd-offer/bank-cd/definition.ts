import { bankCd, breakEvenApy, depositSafeFrom } from '../../../engine/savings/bank-cd';
import { daysIn } from '../../../engine/dates/span';
import { formatMoney } from '../../../numbers/format';
import { defineExample } from '../../../kit/example/definition';
import { count, money, percent } from '../../../kit/example/figure';
import { inputs } from './inputs';
import { leavingSteps, maturitySteps } from './steps';
import { dayTable, leavingPlot, leavingTable } from './views';
import { againstDeposit, cdConvention, dateOfDay, dayCount, depositWarning } from './wording';

export default defineExample({
  id: 'bank-cd',
  inputs,
  compute({ held, ...offer }) {
    const { principal, opened } = offer;
    const cd = bankCd(offer);
    const day = Math.min(daysIn(held, opened), cd.days);
    const early = day < cd.days;
    const cash = cd.cashOn(day);
    const breakEven = early ? breakEvenApy(cd, day) : undefined;
    const safeFrom = depositSafeFrom(cd, principal);
    const interest = cd.balance.minus(principal);

    return {
      results: {
        days: count(cd.days),
        balance: money(cd.balance),
        interest: money(interest),
        apy: percent(cd.apy),
        'nominal-rate': percent(cd.nominal),
        'held-value': money(cd.valueOn(day)),
        penalty: early ? money(cd.penalty) : undefined,
        'cash-out': early ? money(cash) : undefined,
        'break-even': breakEven && percent(breakEven),
        'safe-from': safeFrom === undefined ? undefined : count(safeFrom),
      },
      words: {
        matures: dateOfDay(offer, cd.days),
        days: cd.days === 1 ? 'day' : 'days',
        leaves: dateOfDay(offer, day),
        'against-deposit': againstDeposit(cash.minus(principal)),
        'days-left': dayCount(cd.days - day),
        deposit: depositWarning(offer, cd, safeFrom),
      },
      flags: { early, 'breaks-even': !!breakEven, 'out-of-reach': early && !breakEven && cd.penalty.gt(0) },
      convention: cdConvention(offer, cd),
      summary: `The CD matures at ${formatMoney(cd.balance)}, with ${formatMoney(interest)} of interest.${early ? ` Leaving on ${dateOfDay(offer, day)} pays about ${formatMoney(cash)}.` : ''}`,
      steps: () => [...maturitySteps(offer, cd), ...(early ? leavingSteps(offer, cd, day, breakEven) : [])],
      charts: () => ({ main: leavingPlot(offer, cd, day, safeFrom) }),
      tables: () => ({ leaving: leavingTable(offer, cd), schedule: dayTable(offer, cd) }),
    };
  },
});
