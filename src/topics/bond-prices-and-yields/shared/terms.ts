import { type BondTerms, type SettledBond, settleBond } from '../../../engine/bonds/bond';
import { formatDate } from '../../../numbers/format-date';
import { NoAnswer } from '../../../kit/example/definition';
import { moneyInput } from '../../../kit/inputs/amounts';
import { choiceInput } from '../../../kit/inputs/choice';
import { couponInput } from '../../../kit/inputs/coupon';
import { dateInput, todaysDate } from '../../../kit/inputs/dates';

// The defaults are the US Treasury's January 2023 auction of the 10-year note with CUSIP 91282CFV8.

export const amountInputs = {
  face: moneyInput({ label: 'Face value', initial: '10000', symbol: 'P', step: 1000 }),
  coupon: couponInput({ initial: '4.125', step: 0.125, slider: [0, 10, 0.125] }),
};

export const calendarInputs = {
  settlement: dateInput({ label: 'Settlement date', initial: '2023-01-17', symbol: 't', today: todaysDate }),
  maturity: dateInput({
    label: 'Maturity date',
    initial: '2032-11-15',
    symbol: 't',
    countsFrom: 'settlement',
  }),
  convention: choiceInput({ label: 'Convention', initial: 'treasury' }, [
    ['treasury', 'Treasury'],
    ['street', 'street'],
  ]),
  basis: choiceInput({ label: 'Day count', initial: 'actual' }, [
    ['actual', 'actual'],
    ['30-360', '30/360'],
  ]),
};

export function settle(terms: BondTerms): SettledBond {
  const bond = settleBond(terms);
  if (bond.ok) return bond;
  throw bond.reason === 'matured'
    ? new NoAnswer<BondTerms>(
        'settlement',
        `Settlement must come before maturity, ${formatDate(terms.maturity)}. From that day there is nothing left to buy.`,
      )
    : new NoAnswer<BondTerms>('maturity', 'Maturity can be at most 100 years after settlement.');
}

export function bondConvention({ convention, basis, usesSimpleInterest }: SettledBond): string {
  const rule =
    convention === 'treasury' ? 'Treasury auction rule' : 'Street rule, which traders and spreadsheets use';
  const interest = usesSimpleInterest ? 'simple' : 'compound';
  const days = basis === 'actual' ? 'Days follow the calendar' : 'Every month counts as 30 days';
  return `${rule}: the wait for the next coupon is discounted at ${interest} interest. ${days}.`;
}
