import type { CentsRule, PlanSchedule, YearRule } from '../../../engine/loans/mortgage-plan';
import { moneyInput, percentInput } from '../../../kit/inputs/amounts';
import { choiceInput } from '../../../kit/inputs/choice';
import { numberInput } from '../../../kit/inputs/numbers';
import { LAST_NUMBER, lumpsInput } from './lump-rows';

export const inputs = {
  principal: moneyInput({ label: 'Balance owed', initial: '350000', symbol: 'P', step: 10000 }),
  rate: percentInput({ label: 'Yearly rate', initial: '5', symbol: 'r', step: 0.05, slider: [0, 10, 0.05] }),
  frequency: choiceInput<number>({ label: 'Compounding', initial: '2', symbol: 'n' }, [
    [2, 'semiannually'],
    [12, 'monthly'],
  ]),
  schedule: choiceInput<PlanSchedule>({ label: 'Payment schedule', initial: 'monthly' }, [
    ['monthly', 'monthly'],
    ['semi-monthly', 'semi-monthly'],
    ['biweekly', 'bi-weekly'],
    ['weekly', 'weekly'],
  ]),
  payment: moneyInput({ label: 'Payment', initial: '2035.62', repeats: 'schedule', step: 25 }),
  lumps: lumpsInput,
  after: numberInput({
    label: 'Payments made',
    countedBy: 'schedule',
    initial: '60',
    symbol: 't',
    slider: [0, 300, 1],
    min: '0',
    max: LAST_NUMBER,
    whole: true,
  }),
  year: choiceInput<YearRule>({ label: 'Length of a year', initial: 'counted' }, [
    ['counted', '52 weeks'],
    ['calendar', '365.25 days'],
  ]),
  cents: choiceInput<CentsRule>({ label: 'Each period’s interest', initial: 'rounded' }, [
    ['rounded', 'rounded to the cent'],
    ['carried', 'left unrounded'],
  ]),
};
