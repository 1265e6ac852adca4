import type { PayoutPlan } from '../../../engine/time-value/payout';
import { moneyInput, percentInput, yearsInput } from '../../../kit/inputs/amounts';
import { choiceInput } from '../../../kit/inputs/choice';
import { anyFrequencyInput, timingInput, unlessSolvedFor } from '../../../kit/inputs/coursework';
import type { ValuesOf } from '../../../kit/example/definition';

export const inputs = {
  solve: choiceInput({ label: 'Solve for', initial: 'payment' }, [
    ['payment', 'the payment'],
    ['principal', 'the starting amount'],
    ['years', 'the time'],
    ['rate', 'the rate'],
  ]),
  principal: moneyInput({
    label: 'Starting amount',
    initial: '20000',
    symbol: 'P',
    step: 1000,
    slider: [1000, 100000, 1000],
    usedWhen: unlessSolvedFor('principal'),
  }),
  payment: moneyInput({
    label: 'Payment',
    initial: '2500',
    repeats: 'payments',
    slider: [100, 10000, 100],
    usedWhen: unlessSolvedFor('payment'),
  }),
  rate: percentInput({
    label: 'Yearly rate',
    initial: '5',
    symbol: 'r',
    slider: [0, 20, 0.25],
    usedWhen: unlessSolvedFor('rate'),
  }),
  years: yearsInput({
    label: 'Years of payments',
    initial: '5',
    symbol: 't',
    slider: [1, 40, 1],
    usedWhen: unlessSolvedFor('years'),
  }),
  frequency: anyFrequencyInput(),
  payments: choiceInput<number>({ label: 'Payment schedule', initial: '2' }, [
    [1, 'once a year'],
    [2, 'twice a year'],
    [4, 'every quarter'],
    [12, 'every month'],
    [24, 'twice a month'],
    [26, 'every two weeks'],
    [52, 'every week'],
  ]),
  timing: timingInput,
  wait: yearsInput({ label: 'Wait', initial: '0' }),
};

export const ANSWER_LABELS = {
  payment: 'Each payment',
  principal: 'Starting amount',
  years: 'Years of payments',
  rate: 'Yearly rate',
};

export type Values = ValuesOf<typeof inputs>;

/** The plan that the inputs describe. The input being solved for still holds its default. */
export const planOf = (values: Values): PayoutPlan => ({ ...values, perYear: values.payments });
