import type { Decimal } from '../../../engine/basics/decimal';
import type { CalendarMonth } from '../../../engine/dates/calendar';
import { addMonths, monthsBetween } from '../../../engine/dates/dates';
import {
  announcedRate,
  DOUBLES_AT,
  DOUBLING_RATE,
  EE_LOCKED_MONTHS,
  eeBond,
  FIRST_FIXED_RATE,
  LAST_KNOWN_ISSUE,
} from '../../../engine/savings-bonds/ee-bond';
import { INTEREST_ENDS, monthsCounted } from '../../../engine/savings-bonds/savings-bond';
import { formatMoney } from '../../../numbers/format';
import { formatMonth } from '../../../numbers/format-date';
import { moneyInput, percentInput } from '../../../kit/inputs/amounts';
import { defineExample } from '../../../kit/example/definition';
import { money, percent } from '../../../kit/example/figure';
import { announcedRates, issuedInput, valuedOnInput } from '../../../kit/subjects/savings-bond/inputs';
import { monthCount, notYetIssued } from '../../../kit/subjects/savings-bond/months';
import { eeBondSteps } from './steps';
import { lifePlot, lifeTable } from './views';

const SERIES = {
  name: 'EE',
  first: FIRST_FIXED_RATE,
  tooEarly: 'A bond issued before May 2005 follows other rules, mostly with rates that change.',
} as const;

const issueMonth = issuedInput(SERIES, '2007-01');

const announced = announcedRates(SERIES, addMonths(LAST_KNOWN_ISSUE, -5), '2026-05');

interface Values extends Record<'amount' | 'rate', Decimal>, Record<'issued' | 'on', CalendarMonth> {
  /** On homework: the last announcement to use. */
  rates?: CalendarMonth;
}

export default defineExample({
  id: 'ee-bond',
  keepsDollars: true,
  inputs: {
    amount: moneyInput({
      label: 'Price paid',
      initial: '10000',
      symbol: 'P',
      step: 25,
      slider: [25, 10000, 25],
    }),
    issued: issueMonth,
    on: valuedOnInput(SERIES),
    rate: percentInput({
      label: 'Fixed rate',
      initial: '2.4',
      symbol: 'r',
      min: '0',
      step: 0.1,
      slider: [0, 6, 0.1],
      usedWhen({ issued = issueMonth.initial, rates = announced.latest }) {
        const [month, known] = [issueMonth.read(issued), announced.input.read(rates)];
        return month.ok && known.ok && !announcedRate(month.value, known.value);
      },
    }),
  },
  announced,
  compute({ amount, issued, on, rate: entered, rates }: Values) {
    const held = monthsBetween(issued, on);
    if (held < 0) throw notYetIssued(issued);
    const rate = announcedRate(issued, rates) ?? entered;
    const bond = eeBond(amount, rate);
    const value = bond.cashValue(held);
    const penalty = bond.earned(held).minus(value);
    const locked = held < EE_LOCKED_MONTHS;
    const monthAfter = (months: number): string => formatMonth(addMonths(issued, months));

    return {
      results: {
        value: money(value),
        interest: money(value.minus(amount)),
        'fixed-rate': percent(rate),
        'unit-value': money(bond.unitEarned(monthsCounted(held))),
        penalty: money(penalty),
        'by-rate-at-20': money(bond.byRateAlone(DOUBLES_AT)),
        'top-up': money(bond.topUp),
        'value-at-20': money(bond.cashValue(DOUBLES_AT)),
        'doubling-rate': percent(DOUBLING_RATE),
      },
      words: {
        held: monthCount(held),
        'cashable-from': monthAfter(EE_LOCKED_MONTHS),
        'doubles-in': monthAfter(DOUBLES_AT),
      },
      flags: {
        locked,
        penalty: penalty.gt(0),
        'topped-up': bond.topUp.gt(0),
        extended: held > DOUBLES_AT,
        matured: held >= INTEREST_ENDS,
      },
      convention:
        'The Treasury’s method, from 31 CFR 351: a $12.50 unit is rounded to the cent each half-year, raised to $25 at 20 years if it is short of that, then scaled up. Values are before tax.',
      summary: `In ${formatMonth(on)} the bond is worth ${formatMoney(value)}${locked ? ', but cannot be cashed yet' : ''}.`,
      steps: () => eeBondSteps(bond, held),
      charts: () => ({ main: lifePlot(bond, amount, held, monthAfter) }),
      tables: () => ({ schedule: lifeTable(bond, monthAfter) }),
    };
  },
});
