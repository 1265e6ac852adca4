import type { KindRecord, SlipCount, Tally, TopicRecord } from './store';

export type Standing = 'new' | 'shaky' | 'solid';

/** One right answer can be a guess. */
const SOLID_RUN = 2;

export function standingOf({ tried, run }: KindRecord): Standing {
  if (!tried) return 'new';
  return run >= SOLID_RUN ? 'solid' : 'shaky';
}

/** "2 solid, 1 shaky, 4 new" */
export function standingsText(kinds: KindRecord[]): string {
  return (['solid', 'shaky', 'new'] as const)
    .flatMap((standing) => {
      const { length } = kinds.filter((kind) => standingOf(kind) === standing);
      return length ? `${length} ${standing}` : [];
    })
    .join(', ');
}

export function kindsIn(topics: TopicRecord[]): KindRecord[] {
  return topics.flatMap(({ kinds }) => Object.values(kinds));
}

function totalOf(tallies: Tally[]): Tally {
  return tallies.reduce((a, b) => ({ tried: a.tried + b.tried, right: a.right + b.right }), {
    tried: 0,
    right: 0,
  });
}

/** "4 of 5 right", or nothing before the first try. */
export function tallyText({ tried, right }: Tally): string {
  return tried ? `${right} of ${tried} right` : '';
}

/** First tries, and beside them any totals from the first release. */
export function scoreText(topics: TopicRecord[]): string {
  const now = tallyText(totalOf(kindsIn(topics)));
  const earlier = tallyText(totalOf(topics.map((topic) => topic.earlier)));
  return now && earlier ? `${now} (earlier, ${earlier})` : now || earlier;
}

export function mostFrequentSlip(kinds: KindRecord[]): SlipCount | undefined {
  const totals = new Map<string, SlipCount>();
  for (const slip of [...kinds].sort((a, b) => b.day - a.day).flatMap(({ slips }) => slips)) {
    const before = totals.get(slip.id);
    totals.set(slip.id, before ? { ...before, count: before.count + slip.count } : slip);
  }
  return [...totals.values()].sort((a, b) => b.count - a.count)[0];
}

/** "Most frequent slip: Rate not halved (3 times).", or nothing. */
export function slipText(kinds: KindRecord[]): string {
  const slip = mostFrequentSlip(kinds);
  return slip
    ? `Most frequent slip: ${slip.name} (${slip.count === 1 ? 'once' : `${slip.count} times`}).`
    : '';
}
