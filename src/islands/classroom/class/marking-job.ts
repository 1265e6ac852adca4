import { type Haul, joined, type Miss } from '../../../classroom/unwrapping/haul';
import { unwrapFile, unwrapPasted } from '../../../classroom/unwrapping/unwrap';
import { type Marked, markTries } from '../../../classroom/assignment/results';
import { type Roster, rosterOf } from '../../../classroom/assignment/roster';
import { assignmentFrom, stampOf } from '../../../classroom/assignment/stamp';
import type { Paper } from '../../../classroom/assignment/paper';
import type { Assignment } from '../../../classroom/assignment/assignment-link';
import type { Offered } from '../../../practice/links/selection-link';
import { loadPaper } from '../questions/load-paper';
import { type Currency, setCurrency } from '../../../numbers/currency';

export interface Order {
  /** Tells its reports from those of earlier orders. */
  number: number;
  /** A worker has no page from which to learn it. */
  currency: Currency;
  offered: Offered;
  pasted: string;
  files: { id: number; file: File }[];
  /** From the link that the teacher gave. */
  linked?: Assignment | undefined;
  /** The assignment that the teacher chose, of those that the receipts are for. */
  stamp?: string | undefined;
}

/** What was found, before any marking. */
export interface Sorted {
  roster: Roster;
  misses: Miss[];
  assignment?: Assignment | undefined;
  slots?: Paper['slots'];
  /** Why the roster cannot be marked. */
  problem?: string;
}

/** Marks are by a student's `id`, and each is reported once, whichever order it was for. */
export type Report = { number: number; sorted: Sorted } | { marked: [id: string, marked: Marked[]][] };

const NEEDS_LINK =
  'These receipts cannot be marked without their assignment’s link. Paste it above. If that is refused, it is from a newer release of this site.';

/** How often marks are reported, and a newer order can cut in. */
const SPELL_MS = 400;

const reported = new Set<string>();

/** By a file's id, so that typing in the box does not unpack the files again. */
const unwrapped = new Map<number, Haul>();

async function gather({ pasted, files }: Order): Promise<Haul> {
  for (const id of unwrapped.keys()) if (!files.some((each) => each.id === id)) unwrapped.delete(id);
  const hauls = [await unwrapPasted(pasted)];
  for (const { id, file } of files) {
    const haul = unwrapped.get(id) ?? (await unwrapFile(file));
    unwrapped.set(id, haul);
    hauls.push(haul);
  }
  return joined(hauls);
}

/** Sorts and marks, until it is done or no longer wanted. Rejects if the questions or a parser do not load. */
export async function markClass(
  order: Order,
  report: (report: Report) => void,
  isWanted: () => boolean,
): Promise<void> {
  const { number, offered, linked } = order;
  setCurrency(order.currency);
  const { found, misses } = await gather(order);
  const roster = rosterOf(found, order.stamp ?? (linked && stampOf(linked)));
  const assignment =
    linked && stampOf(linked) === roster.stamp ? linked : assignmentFrom(roster.stamp ?? '', offered);
  const sorted = { roster, misses, assignment };
  if (!roster.students.length) return report({ number, sorted });
  const paper = assignment && (await loadPaper(assignment));
  if (!paper?.ok) return report({ number, sorted: { ...sorted, problem: paper?.message ?? NEEDS_LINK } });
  report({ number, sorted: { ...sorted, slots: paper.value.slots } });

  const waiting = [...roster.students];
  while (waiting.length && isWanted()) {
    const [marked, began] = [new Map<string, Marked[]>(), performance.now()];
    while (performance.now() - began < SPELL_MS) {
      const student = waiting.shift();
      if (!student) break;
      const { id, receipt } = student;
      if (reported.has(id)) continue;
      marked.set(
        id,
        [...paper.value.questionsFor(receipt.name)].map((question, index) =>
          markTries(question, receipt.tries[index]),
        ),
      );
      reported.add(id);
    }
    report({ marked: [...marked] });
    await new Promise((resolve) => setTimeout(resolve));
  }
}
