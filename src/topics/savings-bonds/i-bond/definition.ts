import { type Decimal, toCents } from '../../../engine/basics/decimal';
import {
  compositeRate,
  FIRST_ISSUE,
  LAST_ANNOUNCED,
  ratesInForce,
} from '../../../engine/savings-bonds/i-bond';
import { growthOver } from '../../../engine/savings-bonds/savings-bond';
import { formatMoney, formatPercent } from '../../../numbers/format';
import { formatMonth } from '../../../numbers/format-date';
import { defineExample } from '../../../kit/example/definition';
import { money, percent } from '../../../kit/example/figure';
import { moneyInput } from '../../../kit/inputs/amounts';
import { announcedRates, issuedInput, valuedOnInput } from '../../../kit/subjects/savings-bond/inputs';
import { monthCount } from '../../../kit/subjects/savings-bond/months';
import { ratePlot, valuePlot } from './charts';
import { iBondSteps } from './steps';
import { bridgeTable, halfYearTable } from './tables';
import { type Holding, valued } from './valued';

const SERIES = {
  name: 'I',
  first: FIRST_ISSUE,
  tooEarly: 'I bonds date from Sep 1998, so an earlier bond is of another series, such as EE or E.',
} as const;

export default defineExample({
  id: 'i-bond',
  keepsDollars: true,
  inputs: {
    amount: moneyInput({ label: 'Amount', initial: '10000', symbol: 'P', step: 25, slider: [25, 10000, 25] }),
    issued: issuedInput(SERIES, '2022-01'),
    on: valuedOnInput(SERIES),
  },
  announced: announcedRates(SERIES, LAST_ANNOUNCED, '2026-11'),
  compute({ amount, issued, on, rates }: Holding) {
    const bond = valued({ amount, issued, on, rates });
    const { value, earned, fixed } = bond;
    const atIssue = ratesInForce(issued, rates);
    const firstRate = compositeRate(fixed, atIssue.inflation);
    const formulaAt = (months: number): Decimal => toCents(amount.times(growthOver(firstRate, months)));
    const formula = formulaAt(earned.months);
    // The penalty months can need an unannounced rate while the cash value does not.
    const assumed = earned.projection ?? { ...atIssue, from: issued };
    const projection = !!bond.projection || atIssue.assumed;
    const pin =
      rates && (projection || earned.projection)
        ? ` Use no rate announced after ${formatMonth(rates)}, and take that month’s rates to go on.`
        : '';
    // The table's one row while the penalty still takes every month.
    const unstarted = {
      ...atIssue,
      start: issued,
      months: 0,
      rate: firstRate,
      endValue: bond.unitValue,
      value,
    };

    return {
      results: {
        value: money(value),
        interest: money(value.minus(amount)),
        'fixed-rate': percent(fixed),
        'first-rate': percent(firstRate),
        'unit-value': money(bond.unitValue),
        'formula-value': money(formula),
        'unrounded-value': money(earned.plainValue),
        'earned-value': money(earned.value),
        penalty: money(bond.penalty),
      },
      words: {
        held: monthCount(bond.monthsHeld),
        'cashable-from': formatMonth(bond.cashableFrom),
        assumption: `from ${formatMonth(assumed.from)} on, the inflation rate stays at the ${formatPercent(assumed.inflation)} a half-year announced for ${formatMonth(assumed.announced)}${atIssue.assumed ? `, and that the fixed rate is still ${formatPercent(fixed)}` : ''}`,
      },
      flags: {
        projection,
        'projected-penalty': !projection && !!earned.projection,
        locked: !bond.cashable,
        penalty: bond.penalty.gt(0),
        matured: bond.matured,
      },
      convention: `The Treasury’s method, from 31 CFR 359: a $25 unit is rounded to the cent each half-year, then scaled up. Values are before tax.${pin}`,
      summary: `In ${formatMonth(on)} the bond is ${projection ? 'projected to be ' : ''}worth ${formatMoney(value)}${bond.cashable ? '' : ', but cannot be cashed yet'}.`,
      steps: () => iBondSteps(bond),
      charts: () => ({ main: valuePlot(bond, amount, issued, formulaAt), rates: ratePlot(bond) }),
      tables: () => ({
        bridge: bridgeTable(bond, amount, formula),
        schedule: halfYearTable(bond.months ? bond.halfYears : [unstarted]),
      }),
    };
  },
});
