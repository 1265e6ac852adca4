import { annualYield } from '../../../engine/growth/growth';
import { futureValue } from '../../../engine/savings/savings';
import { formatMoney, formatPercent } from '../../../numbers/format';
import type { Reading } from '../../../numbers/reading';
import { refuse } from '../../../numbers/typed-text';
import { defineExample } from '../../../kit/example/definition';
import { count, money, percent } from '../../../kit/example/figure';
import { moneyInput, percentInput, yearsInput } from '../../../kit/inputs/amounts';
import { frequencyInput, periodName } from '../../../kit/inputs/frequency';
import { savingsPlot, savingsTable, savingsTimeline } from '../../../kit/subjects/savings/over-time';
import { working } from '../../../kit/example/wording';
import { planOf } from './plan';
import { fvSteps } from './steps';

const compounding = frequencyInput();

export default defineExample({
  id: 'spreadsheet',
  inputs: {
    principal: moneyInput({
      label: 'Principal',
      initial: '10000',
      symbol: 'P',
      step: 1000,
      slider: [0, 50000, 500],
    }),
    rate: percentInput({ label: 'Yearly rate', initial: '5', symbol: 'r', slider: [0, 12, 0.25] }),
    years: yearsInput({ label: 'Years', initial: '5', symbol: 't', slider: [0.5, 40, 0.5] }),
    frequency: {
      ...compounding,
      // A cell of the grid holds this as typed digits, where "36" is on its way to "365".
      read(text: string): Reading<number> {
        const reading = compounding.read(text);
        return reading.ok ? reading : refuse('Use 1, 2, 4, 12, 52 or 365 periods a year.', true);
      },
    },
    deposit: moneyInput({
      label: 'Deposit',
      initial: '0',
      repeats: 'frequency',
      step: 25,
      slider: [0, 2000, 25],
    }),
  },
  compute(cells) {
    const { principal, rate, frequency, deposit } = cells;
    const plan = planOf(cells);
    const { balance, paidIn, interest, depositRate, depositCount } = futureValue(plan);
    const apy = annualYield(rate, frequency);
    const period = periodName(frequency);
    const values = {
      i: working(depositRate, 12),
      base: working(depositRate.plus(1), 12),
      periods: working(depositCount, 6),
    };

    return {
      results: {
        balance: money(balance),
        apy: percent(apy),
        'paid-in': money(paidIn),
        interest: money(interest),
        'periodic-rate': percent(depositRate),
        periods: count(depositCount),
        // What FV gives when the minus before the principal is left out.
        'flipped-balance': money(futureValue({ ...plan, principal: principal.neg() }).balance),
      },
      words: { period, 'periodic-rate': values.i, periods: values.periods },
      convention: `As in FV, nothing is rounded until the balance is shown${
        depositCount.isInteger()
          ? ''
          : `, and a part ${period} uses a fractional exponent${deposit.isZero() ? '' : ' and gets part of a deposit'}`
      }.`,
      summary: `The balance is ${formatMoney(balance)}, and the APY is ${formatPercent(apy)}.`,
      steps: () => fvSteps(plan).map((step) => ({ ...step, values })),
      charts: () => ({ main: savingsPlot('How the balance gets to B5', savingsTimeline(plan)) }),
      tables: () => ({ schedule: savingsTable(savingsTimeline(plan)) }),
    };
  },
});
