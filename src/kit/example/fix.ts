import type { Texts } from '../inputs/input';
import type { Definition } from './definition';

/** Inputs that say what refused or doubtful text meant. */
export interface Fix {
  label: string;
  changes: Texts;
}

/** The schedules that a mortgage names in words. */
const SCHEDULES: Record<string, number> = { monthly: 12, 'semi-monthly': 24, biweekly: 26, weekly: 52 };

/** The times a year that a choice's value stands for. NaN for "continuous". */
export function timesAYear(value: string): number {
  return SCHEDULES[value.replace('accelerated-', '')] ?? Number(value);
}

/** What a field holds, if the example has it and takes its text. */
export function valueIn({ inputs }: Definition, texts: Texts, name = ''): unknown {
  const input = inputs[name];
  const reading = input?.read(texts[name] ?? input.initial);
  return reading?.ok ? reading.value : undefined;
}
