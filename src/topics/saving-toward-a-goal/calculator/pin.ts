import type { Reading } from '../../../numbers/reading';
import { refuse } from '../../../numbers/typed-text';
import { NoAnswer } from '../../../kit/example/definition';
import type { Input, Texts } from '../../../kit/inputs/input';
import { readAll } from '../../../kit/inputs/read-all';
import { writeLink } from '../../../kit/example/link';
import { scenarioInputs } from './inputs';
import { type Solution, solve } from './solve';

// A pin is a scenario's own link query, such as "solve=balance&rate=6". Links carry it, so its form is public.

/** Room for every input at the longest text that a link needs for it. */
const MAX_PIN_LENGTH = 800;

export interface Pin {
  text: string;
  /** The inputs that the pin names. The rest are at their defaults. */
  given: Texts;
  /** Absent when nothing is pinned. */
  solution?: Solution;
}

const inputs: Record<string, Input<unknown>> = scenarioInputs;

/** The pin for these field texts. It always names `solve`, so that the defaults make a pin too. */
export function pinText(texts: Texts): string {
  const params = writeLink({ inputs }, texts, new URLSearchParams());
  for (const [name, input] of Object.entries(inputs))
    if (input.usedWhen?.(texts) === false) params.delete(name);
  params.delete('solve');
  return [`solve=${texts.solve}`, params.toString()].filter(Boolean).join('&');
}

function readPin(text: string): Reading<Pin> {
  if (!text) return { ok: true, value: { text, given: {} } };
  const unusable = (reason: string): Reading<Pin> => refuse(`The pinned scenario can’t be used. ${reason}`);
  if (text.length > MAX_PIN_LENGTH) return unusable(`It is longer than ${MAX_PIN_LENGTH} characters.`);

  const given = Object.fromEntries(new URLSearchParams(text));
  const stray = Object.keys(given).find((name) => !Object.keys(inputs).includes(name));
  if (stray !== undefined) return unusable(`“${stray.slice(0, 20)}” is not one of the calculator’s inputs.`);

  const scenario = readAll(scenarioInputs, given);
  if (!scenario.ok) return unusable(scenario.message);
  try {
    return { ok: true, value: { text, given, solution: solve(scenario.value) } };
  } catch (error) {
    if (error instanceof NoAnswer) return unusable(error.message);
    throw error;
  }
}

// Every keystroke reads the pin again, and reading it solves it.
let latest: [text: string, reading: Reading<Pin>] | undefined;

const write = ({ text }: Pin): string => text;

export const pinInput: Input<Pin> = {
  label: 'Pinned scenario',
  initial: '',
  kind: 'text',
  read(text) {
    if (latest?.[0] !== text) latest = [text, readPin(text)];
    return latest[1];
  },
  show: write,
  write,
  inFormula: write,
};
