import type { Frequency } from '../../engine/growth/growth';
import { choiceInput } from './choice';
import type { Input, InputOptions } from './input';

/** Every schedule that a textbook compounds on. */
export const FREQUENCY_NAMES: [number, string][] = [
  [1, 'annually'],
  [2, 'semiannually'],
  [4, 'quarterly'],
  [12, 'monthly'],
  [26, 'every two weeks'],
  [52, 'weekly'],
  [365, 'daily'],
];

const PERIODIC = FREQUENCY_NAMES.filter(([perYear]) => perYear !== 26);

const PERIOD_NAMES: Record<number, string> = {
  1: 'year',
  2: 'half-year',
  4: 'quarter',
  12: 'month',
  52: 'week',
  365: 'day',
};

const DEFAULTS: InputOptions = { label: 'Compounding', initial: '2', symbol: 'n' };

export function frequencyInput(options?: Partial<InputOptions>): Input<number> {
  return choiceInput({ ...DEFAULTS, ...options }, PERIODIC);
}

export function frequencyOrContinuousInput(options?: Partial<InputOptions>): Input<Frequency> {
  return choiceInput<Frequency>({ ...DEFAULTS, ...options }, [...PERIODIC, ['continuous', 'continuously']]);
}

/** "semiannually" */
export function frequencyName(frequency: Frequency): string {
  if (frequency === 'continuous') return 'continuously';
  return FREQUENCY_NAMES.find(([perYear]) => perYear === frequency)?.[1] ?? `${frequency} times a year`;
}

/** "half-year" */
export function periodName(perYear: number): string {
  return PERIOD_NAMES[perYear] ?? 'period';
}
