import { definitions } from '../../src/catalog/all-examples';
import { keysLoader } from '../../src/catalog/keys';
import { workOut } from '../../src/kit/example/evaluate';
import { KEYS } from '../../src/kit/subjects/time-value/key-names';
import { entryOf } from '../../src/topics/financial-calculators/tvm/entry';
import { keystrokesOf } from '../../src/topics/financial-calculators/tvm/keystrokes';

/** An example as problems for a financial calculator, or the reason why it does not fit one. */
export async function keysAt(id, given = {}) {
  return (await keysLoader(id)())(workOut(definitions[id], given).values);
}

/** The keystrokes for the first problem, on each calculator. */
export const keystrokesAt = async (id, given) => {
  const [problem] = await keysAt(id, given);
  return keystrokesOf(problem, entryOf(problem)).map(({ lines }) => lines);
};

/** What is typed into each key for the first problem. */
export async function typedAt(id, given) {
  const { typed } = entryOf((await keysAt(id, given))[0]);
  return Object.fromEntries(KEYS.map((key) => [key, typed(key)]));
}
