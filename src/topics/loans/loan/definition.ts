import { compoundBalance, SEMIANNUAL, simpleBalance } from '../../../engine/growth/growth';
import { formatMoney } from '../../../numbers/format';
import { balanceConvention, balanceStep } from '../../../kit/subjects/growth/balance-step';
import { defineExample } from '../../../kit/example/definition';
import { money } from '../../../kit/example/figure';
import { interestStep, periodicRateStep, periodsStep } from '../../../kit/subjects/growth/steps';
import { moneyInput, percentInput, yearsInput } from '../../../kit/inputs/amounts';
import { balanceTable, type OverTime, timePlot } from '../../../kit/pictures/over-time';
import { bySign } from '../../../kit/example/wording';

export default defineExample({
  id: 'loan',
  inputs: {
    principal: moneyInput({
      label: 'Borrowed',
      initial: '8000',
      symbol: 'P',
      step: 500,
      slider: [0, 50000, 500],
    }),
    rate: percentInput({ label: 'Yearly rate', initial: '9', symbol: 'r', slider: [0, 30, 0.25] }),
    years: yearsInput({ label: 'Years', initial: '3', symbol: 't', slider: [0.5, 20, 0.5] }),
  },
  compute({ principal, rate, years }) {
    const owedAt: OverTime = (time) => compoundBalance(principal, rate, SEMIANNUAL, time);
    const balance = owedAt(years);
    const interest = balance.minus(principal);
    const simple = simpleBalance(principal, rate, years).minus(principal);
    const extra = interest.minus(simple);

    return {
      results: {
        balance: money(balance),
        interest: money(interest),
        'simple-interest': money(simple),
        'interest-on-interest': money(extra),
      },
      words: {
        effect: bySign(
          extra,
          `so compounding adds ${formatMoney(extra)} to what you owe`,
          'so compounding makes no difference',
          `which is ${formatMoney(extra.abs())} more, because the first half-year is not yet over`,
        ),
      },
      convention: `There are no fees. ${balanceConvention(years, SEMIANNUAL)}`,
      summary: `You owe ${formatMoney(balance)}, with ${formatMoney(interest)} of interest.`,
      steps: () => [
        periodicRateStep(rate, SEMIANNUAL),
        periodsStep(years, SEMIANNUAL),
        balanceStep('Find what you owe', rate, SEMIANNUAL, years),
        interestStep(interest),
      ],
      charts: () => ({
        main: timePlot('The debt, with nothing repaid', years, SEMIANNUAL, [
          { name: 'Owed', tone: 'interest', style: 'area', at: owedAt },
          { name: 'Borrowed', tone: 'principal', style: 'area', at: () => principal },
        ]),
      }),
      tables: () => ({ schedule: balanceTable(years, SEMIANNUAL, rate.div(SEMIANNUAL), owedAt) }),
    };
  },
});
