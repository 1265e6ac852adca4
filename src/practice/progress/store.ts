export const PROGRESS_KEY = 'twice-a-year:progress:v2';

/** Where the first release kept its totals. */
export const FIRST_PROGRESS_KEY = 'twice-a-year:progress:v1';

/** The slugs of the lessons that were read to their end, between spaces. */
export const READ_KEY = 'twice-a-year:lessons-read';

export interface Tally {
  tried: number;
  right: number;
}

export interface SlipCount {
  id: string;
  name: string;
  count: number;
}

/** First tries on distinct questions of one kind. */
export interface KindRecord extends Tally {
  /** How many of the latest were right in a row, leaving out those that followed a hint. */
  run: number;
  /** The latest was right after a hint. */
  wasHinted?: true | undefined;
  /** When the latest was, in days since 1970. */
  day: number;
  slips: SlipCount[];
}

export interface TopicRecord {
  /** The first release's totals. They counted any try, so they are shown apart. */
  earlier: Tally;
  kinds: Record<string, KindRecord>;
  /** Marks of the latest questions that were answered or given away. */
  seen: string[];
}

export interface Progress {
  topics: Record<string, TopicRecord>;
}

type Fields = Record<string, unknown>;

const fieldsOf = (value: unknown): Fields =>
  typeof value === 'object' && value && !Array.isArray(value) ? (value as Fields) : {};

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

const countOf = (value: unknown): number => (Number.isSafeInteger(value) ? Math.max(0, value as number) : 0);

const eachOf = <Item>(value: unknown, read: (fields: Fields) => Item): Record<string, Item> =>
  Object.fromEntries(Object.entries(fieldsOf(value)).map(([id, each]) => [id, read(fieldsOf(each))]));

// Each reader takes whatever is missing or damaged as nothing, and carries over the fields that it does not know.

function readTally({ tried, right }: Fields): Tally {
  return { tried: countOf(tried), right: Math.min(countOf(tried), countOf(right)) };
}

function readKind(fields: Fields): KindRecord {
  const slips = listOf(fields.slips)
    .map(fieldsOf)
    .flatMap(({ id, name, count }) =>
      typeof id === 'string' && typeof name === 'string' && countOf(count)
        ? { id, name, count: countOf(count) }
        : [],
    );
  return { ...fields, ...readTally(fields), run: countOf(fields.run), day: countOf(fields.day), slips };
}

function readTopic(fields: Fields): TopicRecord {
  return {
    ...fields,
    earlier: readTally(fieldsOf(fields.earlier)),
    kinds: eachOf(fields.kinds, readKind),
    seen: listOf(fields.seen).filter((each) => typeof each === 'string'),
  };
}

function parse(stored: string | null): Fields {
  try {
    return fieldsOf(JSON.parse(stored ?? ''));
  } catch {
    return {};
  }
}

function migrated(first: Fields): Fields {
  return {
    ...first,
    topics: eachOf(first.topics, ({ tried, right, ...rest }) => ({ ...rest, earlier: { tried, right } })),
  };
}

/** `first` is the first release's text. It is used until there is a sound text of this release's own. */
export function openProgress(stored: string | null, first: string | null = null): Progress {
  const own = parse(stored);
  const fields = own.topics ? own : migrated(parse(first));
  return { ...fields, topics: eachOf(fields.topics, readTopic) };
}

export function topicIn(progress: Progress, topic: string): TopicRecord {
  return progress.topics[topic] ?? readTopic({});
}

export function kindIn(progress: Progress, topic: string, kind: string): KindRecord {
  return topicIn(progress, topic).kinds[kind] ?? readKind({});
}
