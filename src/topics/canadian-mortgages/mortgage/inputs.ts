import type { PaymentRounding, Schedule } from '../../../engine/loans/mortgage';
import { moneyInput, percentInput, yearsInput } from '../../../kit/inputs/amounts';
import { choiceInput } from '../../../kit/inputs/choice';

export const SCHEDULE_NAMES: [Schedule, string][] = [
  ['monthly', 'monthly'],
  ['semi-monthly', 'semi-monthly'],
  ['biweekly', 'bi-weekly'],
  ['weekly', 'weekly'],
  ['accelerated-biweekly', 'accelerated bi-weekly'],
  ['accelerated-weekly', 'accelerated weekly'],
];

export const inputs = {
  principal: moneyInput({ label: 'Amount borrowed', initial: '500000', symbol: 'P', step: 10000 }),
  rate: percentInput({ label: 'Yearly rate', initial: '5', symbol: 'r', slider: [0, 12, 0.25] }),
  years: yearsInput({
    label: 'Amortization',
    initial: '25',
    min: '1',
    max: '50',
    symbol: 't',
    slider: [5, 40, 1],
  }),
  term: yearsInput({ label: 'Term', initial: '5' }),
  schedule: choiceInput({ label: 'Payment schedule', initial: 'monthly' }, SCHEDULE_NAMES),
  frequency: choiceInput<number>({ label: 'Compounding', initial: '2', symbol: 'n' }, [
    [2, 'semiannually'],
    [12, 'monthly'],
  ]),
  extra: moneyInput({
    label: 'Extra payment',
    initial: '0',
    repeats: 'schedule',
    step: 25,
    slider: [0, 1000, 25],
  }),
  rounding: choiceInput<PaymentRounding>({ label: 'Payment rounding', initial: 'nearest' }, [
    ['nearest', 'to the nearest cent'],
    ['up', 'up to the next cent'],
  ]),
  'renewal-rate': percentInput({ label: 'Renewal rate', initial: '6', slider: [0, 12, 0.25] }),
};
