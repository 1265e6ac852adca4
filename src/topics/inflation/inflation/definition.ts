import { Decimal } from '../../../engine/basics/decimal';
import { annualYield, compoundBalance, SEMIANNUAL } from '../../../engine/growth/growth';
import { realBalance, realRate } from '../../../engine/growth/inflation';
import { currency } from '../../../numbers/currency';
import { formatCount, formatMoney, formatPercent } from '../../../numbers/format';
import { defineExample } from '../../../kit/example/definition';
import { money, percent } from '../../../kit/example/figure';
import { moneyInput, percentInput, yearsInput } from '../../../kit/inputs/amounts';
import { listTable } from '../../../kit/tables/list-table';
import { type OverTime, periodTable, timePlot } from '../../../kit/pictures/over-time';
import { regularSaving } from '../../../kit/inputs/regular-saving';
import { bySign } from '../../../kit/example/wording';
import { inflationSteps } from './steps';

const DECADES = [20, 30, 40].map((years) => new Decimal(years));

export default defineExample({
  id: 'inflation',
  inputs: {
    principal: moneyInput({
      label: 'Deposit',
      initial: '10000',
      symbol: 'P',
      link: regularSaving,
      step: 1000,
    }),
    rate: percentInput({ label: 'Yearly rate', initial: '5', symbol: 'r', slider: [0, 12, 0.25] }),
    inflation: percentInput({
      label: 'Inflation',
      initial: '3',
      compounding: 1,
      quotes: { nominal: {}, apy: {} },
      slider: [0, 12, 0.25],
    }),
    years: yearsInput({ label: 'Years', initial: '30', symbol: 't', slider: [1, 50, 1] }),
  },
  compute({ principal, rate, inflation, years }) {
    const approximateRate = rate.minus(inflation);
    const balanceAt: OverTime = (time) => compoundBalance(principal, rate, SEMIANNUAL, time);
    const realAt: OverTime = (time) => realBalance(principal, rate, inflation, time);
    const estimateAt: OverTime = (time) => compoundBalance(principal, approximateRate, SEMIANNUAL, time);
    const [balance, real, estimate] = [balanceAt(years), realAt(years), estimateAt(years)];
    const exactRate = realRate(rate, inflation);
    const gain = real.minus(principal);
    const gap = estimate.minus(real);

    return {
      results: {
        balance: money(balance),
        'real-balance': money(real),
        'approximate-balance': money(estimate),
        apy: percent(annualYield(rate, SEMIANNUAL)),
        'real-rate': percent(exactRate),
        'approximate-rate': percent(approximateRate),
        gap: money(gap),
      },
      words: {
        verdict: `It buys ${bySign(gain, 'more than', 'just what', 'less than')} your deposit buys now.`,
        gap: bySign(
          gap,
          `${formatMoney(gap)} too high`,
          `right to the ${currency.cent}`,
          `${formatMoney(gap.abs())} too low`,
        ),
      },
      convention: `Interest compounds semiannually and prices yearly, each at a steady rate${years.isInteger() ? '' : ', with a fractional exponent for a part period'}. There is no tax, and each balance is rounded once, to the ${currency.cent}.`,
      summary: `The balance of ${formatMoney(balance)} is worth ${formatMoney(real)} in today’s ${currency.units}, a real rate of ${formatPercent(exactRate)}.`,
      steps: () => inflationSteps(rate, inflation, years),
      charts: () => ({
        main: timePlot(`The balance, and what it buys in today’s ${currency.units}`, years, 1, [
          { name: 'Balance', tone: 'compare', style: 'dashed', at: balanceAt },
          { name: 'What it buys', tone: 'interest', style: 'area', at: realAt },
          { name: 'Deposit', tone: 'principal', style: 'dotted', at: () => principal },
        ]),
      }),
      tables: () => ({
        decades: listTable(
          'The long run',
          ['After', 'Balance', `In today’s ${currency.units}`],
          DECADES.map((time) => [formatCount(time, 'year'), money(balanceAt(time)), money(realAt(time))]),
        ),
        schedule: periodTable(
          years,
          1,
          ['Balance', `Today’s ${currency.units}`, 'Quick estimate'],
          (_, end) => [balanceAt(end), realAt(end), estimateAt(end)].map(money),
        ),
      }),
    };
  },
});
