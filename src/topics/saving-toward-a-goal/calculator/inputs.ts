import type { ValuesOf } from '../../../kit/example/definition';
import { moneyInput, percentInput, taxInput, yearsInput } from '../../../kit/inputs/amounts';
import { choiceInput } from '../../../kit/inputs/choice';
import { frequencyOrContinuousInput } from '../../../kit/inputs/frequency';
import type { Texts } from '../../../kit/inputs/input';

const unlessSolvedFor =
  (name: string) =>
  ({ solve = 'balance' }: Texts): boolean =>
    solve !== name;

const hasGoal = unlessSolvedFor('balance');

const DEPOSIT_SCHEDULES: [perYear: number, label: string][] = [
  [1, 'once a year'],
  [2, 'twice a year'],
  [4, 'every quarter'],
  [12, 'every month'],
  [26, 'every two weeks'],
  [52, 'every week'],
];

/** "every month" */
export function scheduleName(depositsPerYear: number): string {
  return DEPOSIT_SCHEDULES.find(([perYear]) => perYear === depositsPerYear)?.[1] ?? '';
}

/** Every input but the pin, which holds another set of these. */
export const scenarioInputs = {
  solve: choiceInput({ label: 'Solve for', initial: 'balance' }, [
    ['balance', 'the final balance'],
    ['principal', 'the starting amount'],
    ['rate', 'the rate'],
    ['years', 'the time'],
    ['deposit', 'the regular deposit'],
  ]),
  principal: moneyInput({
    label: 'Starting amount',
    initial: '10000',
    symbol: 'P',
    step: 1000,
    slider: [0, 100000, 500],
    usedWhen: unlessSolvedFor('principal'),
  }),
  rate: percentInput({
    label: 'Yearly rate',
    initial: '5',
    symbol: 'r',
    slider: [0, 12, 0.25],
    usedWhen: unlessSolvedFor('rate'),
  }),
  years: yearsInput({
    label: 'Years',
    initial: '10',
    symbol: 't',
    slider: [0.5, 50, 0.5],
    usedWhen: unlessSolvedFor('years'),
  }),
  frequency: frequencyOrContinuousInput(),
  deposit: moneyInput({
    label: 'Regular deposit',
    repeats: 'deposits',
    initial: '0',
    step: 25,
    slider: [0, 2000, 25],
    usedWhen: unlessSolvedFor('deposit'),
  }),
  deposits: choiceInput({ label: 'Deposit schedule', initial: '2' }, DEPOSIT_SCHEDULES),
  timing: choiceInput({ label: 'Deposit timing', initial: 'end' }, [
    ['end', 'end'],
    ['start', 'start'],
  ]),
  given: choiceInput({ label: 'Kind of goal', initial: 'balance', usedWhen: hasGoal }, [
    ['balance', 'a balance'],
    ['interest', 'interest'],
  ]),
  balance: moneyInput({
    label: 'Goal',
    initial: '20000',
    step: 1000,
    slider: [1000, 200000, 1000],
    usedWhen: (texts) => hasGoal(texts) && texts.given !== 'interest',
  }),
  earned: moneyInput({
    label: 'Interest to earn',
    initial: '5000',
    step: 500,
    slider: [500, 100000, 500],
    usedWhen: (texts) => hasGoal(texts) && texts.given === 'interest',
  }),
  tax: taxInput({ label: 'Tax on interest', initial: '0' }),
  inflation: percentInput({
    label: 'Inflation',
    initial: '0',
    compounding: 1,
    quotes: { nominal: {}, apy: {} },
  }),
};

export type Scenario = ValuesOf<typeof scenarioInputs>;

/** A pin is read without `usedWhen`, so it can name a kind of goal where there is no goal. */
export const aimsAtInterest = ({ solve, given }: Scenario): boolean =>
  solve !== 'balance' && given === 'interest';
