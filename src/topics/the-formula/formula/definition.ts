import type { Decimal } from '../../../engine/basics/decimal';
import { compoundBalance, periodCount } from '../../../engine/growth/growth';
import { currency } from '../../../numbers/currency';
import { formatMoney } from '../../../numbers/format';
import { balanceConvention, balanceStep } from '../../../kit/subjects/growth/balance-step';
import { defineExample } from '../../../kit/example/definition';
import { count, money, percent } from '../../../kit/example/figure';
import {
  hasPart,
  hasSimplePart,
  partInput,
  simplePartWorking,
} from '../../../kit/subjects/growth/part-period';
import { interestStep, periodicRateStep, periodsStep } from '../../../kit/subjects/growth/steps';
import { moneyInput, percentInput, yearsInput } from '../../../kit/inputs/amounts';
import { frequencyInput, periodName } from '../../../kit/inputs/frequency';
import { regularSaving } from '../../../kit/inputs/regular-saving';
import { balanceTable, growthPlot } from '../../../kit/pictures/over-time';

const SET_UP = {
  title: 'Put in the numbers',
  text: 'Replace each letter with its number, writing the rate as a decimal.',
  formula: 'set-up',
};

export default defineExample({
  id: 'formula',
  inputs: {
    principal: moneyInput({
      label: 'Principal',
      initial: '10000',
      symbol: 'P',
      link: regularSaving,
      step: 1000,
      slider: [0, 50000, 500],
    }),
    rate: percentInput({ label: 'Yearly rate', initial: '6', symbol: 'r', slider: [0, 12, 0.25] }),
    years: yearsInput({ label: 'Years', initial: '5', symbol: 't', slider: [0.5, 50, 0.5] }),
    frequency: frequencyInput(),
    part: partInput,
  },
  compute({ principal, rate, years, frequency, part }) {
    const balanceAt = (time: Decimal): Decimal => compoundBalance(principal, rate, frequency, time, part);
    const balance = balanceAt(years);
    const interest = balance.minus(principal);
    const periods = periodCount(years, frequency);
    const period = periodName(frequency);
    const isSplit = hasSimplePart(part, years, frequency);

    return {
      results: {
        'periodic-rate': percent(rate.div(frequency)),
        periods: count(periods),
        balance: money(balance),
        interest: money(interest),
      },
      words: { periods: periods.eq(1) ? period : `${period}s` },
      flags: { 'part-period': hasPart(years, frequency) },
      convention: isSplit
        ? `The part ${period} earns simple interest, and the balance is rounded once, to the ${currency.cent}.`
        : balanceConvention(years, frequency),
      summary: `The balance is ${formatMoney(balance)}, with ${formatMoney(interest)} of interest.`,
      steps: () => [
        ...(isSplit ? [] : [SET_UP]),
        periodicRateStep(rate, frequency),
        periodsStep(years, frequency),
        isSplit
          ? {
              title: 'Find the balance',
              formula: 'balance-split',
              reaches: 'balance',
              ...simplePartWorking(years, frequency),
            }
          : balanceStep('Find the balance', rate, frequency, years),
        interestStep(interest),
      ],
      charts: () => ({ main: growthPlot('The balance over time', 'Principal', years, frequency, balanceAt) }),
      tables: () => ({ schedule: balanceTable(years, frequency, rate.div(frequency), balanceAt) }),
    };
  },
});
