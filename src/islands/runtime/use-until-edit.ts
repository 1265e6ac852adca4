import { useState } from 'preact/hooks';
import type { Worked } from '../../kit/example/evaluate';

/** State that is about one set of numbers, such as the step of a picture, and is gone when they change. */
export function useUntilEdit<Value>(worked: Worked): [Value | undefined, (value: Value | undefined) => void] {
  const [kept, keep] = useState<[Worked, Value | undefined]>();
  return [kept?.[0] === worked ? kept[1] : undefined, (value) => keep([worked, value])];
}
