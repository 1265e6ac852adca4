import type { Frequency } from '../../engine/growth/growth';
import type { Timing } from '../../engine/time-value/time-value';
import { choiceInput } from './choice';
import { FREQUENCY_NAMES } from './frequency';
import type { Input, InputOptions, Texts } from './input';

/** Every compounding that a textbook uses. */
export function anyFrequencyInput(options?: Partial<InputOptions>): Input<Frequency> {
  return choiceInput<Frequency>({ label: 'Compounding', initial: '2', symbol: 'n', ...options }, [
    ...FREQUENCY_NAMES,
    ['continuous', 'continuously'],
  ]);
}

export const timingInput: Input<Timing> = choiceInput({ label: 'Payment timing', initial: 'end' }, [
  ['end', 'end'],
  ['start', 'start'],
]);

/** A `usedWhen` for an input that the choice `solve` can make the unknown. */
export const unlessSolvedFor =
  (name: string) =>
  ({ solve }: Texts): boolean =>
    solve !== name;
