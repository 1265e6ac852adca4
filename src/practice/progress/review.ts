import type { Random } from '../../kit/questions/random';
import { standingOf } from './standing';
import { kindIn, type KindRecord, type Progress, topicIn } from './store';

export interface KindName {
  topic: string;
  kind: string;
}

export interface ReviewPick extends KindName {
  /** Why it came up, for the learner. */
  reason: string;
}

const WEIGHTS = { missed: 48, shaky: 12, solid: 2, new: 4 };

/** All the untried kinds together weigh no more than this, or a learner who has read a lot would never see a miss again. */
const MOST_FOR_NEW = 32;

/** A kind's weight grows by its own size each week that it is left, up to this many. */
const MOST_WEEKS = 8;

/** A lesson is met once its topic is practiced, or it is read to the end. */
export function hasMet(progress: Progress, topic: string, read: string[]): boolean {
  const { earlier, seen } = topicIn(progress, topic);
  return earlier.tried > 0 || seen.length > 0 || read.includes(topic);
}

const wasMissed = ({ tried, run, wasHinted }: KindRecord): boolean => tried > 0 && run === 0 && !wasHinted;

function reasonFor(record: KindRecord, today: number): string {
  const days = today - record.day;
  if (!record.tried) return 'You have not tried this kind yet.';
  if (wasMissed(record)) return 'You missed this kind last time.';
  if (record.wasHinted) return 'You used a hint for this kind last time.';
  if (days >= 7) return `You last tried this kind ${days} days ago.`;
  return standingOf(record) === 'solid'
    ? 'This kind is solid so far.'
    : 'One more right makes this kind solid.';
}

/** Draws a kind, favoring those missed or long unseen. The topic changes each time, or else the kind does. */
export function pickForReview(
  offered: KindName[],
  progress: Progress,
  today: number,
  random: Random,
  last?: KindName,
): ReviewPick | undefined {
  const pool = [
    offered.filter(({ topic }) => topic !== last?.topic),
    offered.filter(({ kind }) => kind !== last?.kind),
    offered,
  ].find(({ length }) => length);
  const entries = (pool ?? []).map((name) => ({ name, record: kindIn(progress, name.topic, name.kind) }));
  const untried = entries.filter(({ record }) => !record.tried).length;
  const weightOf = (record: KindRecord): number => {
    if (!record.tried) return Math.min(WEIGHTS.new, MOST_FOR_NEW / untried);
    const weeks = Math.min(MOST_WEEKS, Math.max(0, today - record.day) / 7);
    return WEIGHTS[wasMissed(record) ? 'missed' : standingOf(record)] * (1 + weeks);
  };

  const total = entries.reduce((sum, { record }) => sum + weightOf(record), 0);
  let left = (total * random.whole(0, 999_999)) / 1_000_000;
  const picked = entries.find(({ record }) => (left -= weightOf(record)) < 0);
  return picked && { ...picked.name, reason: reasonFor(picked.record, today) };
}
