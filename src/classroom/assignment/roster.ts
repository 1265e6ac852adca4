import type { Found } from './find-receipts';
import { merged, type Receipt } from './receipt';
import { studentKey, tidyName } from './student';

/** Every student's marked questions are held in memory, and shown in one table. */
export const MOST_RECEIPTS = 1000;

/** A receipt, and the file that it was in. Pasted ones have none. */
export type Sourced = Found & { file?: string | undefined };

export interface Student {
  key: string;
  receipt: Receipt;
  /** Changes whenever anything that is marked or shown does. */
  id: string;
}

export interface Roster {
  /** The assignment being marked. Absent when there is no whole receipt, and none was named. */
  stamp?: string | undefined;
  /** In the order of their names. */
  students: Student[];
  damaged: Sourced[];
  /** Whether there are too many to list, as in a file of the wrong kind. */
  moreDamaged: boolean;
  /** The names on receipts for other assignments, by stamp. */
  others: Map<string, string[]>;
  /** How many receipts were copies, or were merged with a student's others. */
  repeats: number;
  /** How many different receipts came after the limit, and were not taken. */
  overLimit: number;
}

function groupedBy<Item>(items: Item[], keyOf: (item: Item) => string): Map<string, [Item, ...Item[]]> {
  const groups = new Map<string, [Item, ...Item[]]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

const byName = new Intl.Collator('en', { numeric: true }).compare;

/** Sorts out a heap of receipts. Unless told, the assignment is the one that most of them are for. */
export function rosterOf(found: Sourced[], wanted?: string): Roster {
  const whole = found.flatMap(({ receipt }) => (receipt ? { ...receipt, name: tidyName(receipt.name) } : []));
  const distinct = [...new Map(whole.map((receipt) => [JSON.stringify(receipt), receipt])).values()];
  const byStamp = groupedBy(distinct, ({ stamp }) => stamp);
  const stamp = wanted ?? [...byStamp].sort(([, one], [, other]) => other.length - one.length)[0]?.[0];
  const own = byStamp.get(stamp ?? '') ?? [];
  byStamp.delete(stamp ?? '');

  const students = [...groupedBy(own.slice(0, MOST_RECEIPTS), ({ name }) => studentKey(name))].map(
    ([key, receipts]) => {
      const receipt = merged(receipts);
      return { key, receipt, id: JSON.stringify(receipt) };
    },
  );
  const damaged = found.filter(({ receipt }) => !receipt);
  const overLimit = Math.max(0, own.length - MOST_RECEIPTS);
  return {
    stamp,
    students: students.sort((one, other) => byName(one.key, other.key)),
    damaged: damaged.slice(0, MOST_RECEIPTS),
    moreDamaged: damaged.length > MOST_RECEIPTS,
    others: new Map(
      [...byStamp].map(([other, receipts]) => [other, [...new Set(receipts.map(({ name }) => name))]]),
    ),
    repeats: whole.filter((receipt) => receipt.stamp === stamp).length - overLimit - students.length,
    overLimit,
  };
}
