import { useState } from 'preact/hooks';
import { mapInputs, type Worked } from '../../kit/example/evaluate';

/** The same for the same numbers, however they were typed or came back. */
export const numbersOf = ({ definition, values }: Worked): string =>
  JSON.stringify(mapInputs(definition, (input, name) => input.write(values[name])));

/** A guess or a verdict. It is gone when the numbers change, and returns with them, as after Undo. */
export function useAnswer<Value>(worked: Worked): [Value | undefined, (value: Value | undefined) => void] {
  const [kept, keep] = useState<Record<string, Value | undefined>>({});
  const numbers = numbersOf(worked);
  return [kept[numbers], (value) => keep({ ...kept, [numbers]: value })];
}
