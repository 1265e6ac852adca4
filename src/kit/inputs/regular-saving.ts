import type { ExampleLink, Refusal } from '../../numbers/reading';
import type { Texts } from './input';

const SCHEDULES: unknown[] = [1, 2, 4, 12, 26, 52];
const CARRIED = ['rate', 'years', 'frequency', 'tax', 'inflation'];

/** The `link` of a single deposit: "$100/month" is a question for the calculator. */
export function regularSaving({ figure, perYear }: Refusal, texts: Texts): ExampleLink | undefined {
  if (!figure || !SCHEDULES.includes(perYear)) return undefined;
  const kept = Object.fromEntries(Object.entries(texts).filter(([name]) => CARRIED.includes(name)));
  return {
    label: 'Work out regular deposits in the calculator',
    example: 'calculator',
    inputs: { ...kept, principal: '0', deposit: figure.toFixed(), deposits: String(perYear) },
  };
}
