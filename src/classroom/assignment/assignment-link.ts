import type { Reading } from '../../numbers/reading';
import { refuse } from '../../numbers/typed-text';
import { quoted, writeSeed } from '../../practice/drawing/seed';
import {
  gathered,
  type Offered,
  type PlanReading,
  readSelection,
  type Selection,
  type SelectionTexts,
  topicsIn,
} from '../../practice/links/selection-link';

export const MOST_ASKS = 10;

/** A question made from an example with the teacher's own numbers. */
export interface Ask {
  example: string;
  /** Empty until the teacher has chosen one. */
  result: string;
  /** Each student gets numbers near the teacher's, and not the very same. */
  isVaried: boolean;
  /** The inputs, as the example's own link has them, without the question mark. */
  query: string;
}

/** The drawn questions come first, and then the teacher's own. With no topics, the count is 0. */
export interface Assignment extends Selection {
  asks: Ask[];
  title: string;
}

export type AssignmentTexts = SelectionTexts & { asks: string[] };

/** "cd/balance/vary?rate=5" */
export function writeAsk({ example, result, isVaried, query }: Ask): string {
  return `${example}/${result}${isVaried ? '/vary' : ''}${query && `?${query}`}`;
}

export function readAsk(text: string): Ask | undefined {
  const [, example, result = '', vary, query = ''] =
    /^([\w-]+)\/([\w-]*)(\/vary)?(?:\?(.*))?$/.exec(text) ?? [];
  return example
    ? { example, result, isVaried: Boolean(vary), query: `${new URLSearchParams(query)}` }
    : undefined;
}

function readAsks(texts: string[]): Reading<Ask[]> {
  if (texts.length > MOST_ASKS)
    return refuse(`An assignment can have at most ${MOST_ASKS} questions of your own.`);
  const bad = texts.find((text) => !readAsk(text));
  return bad === undefined
    ? { ok: true, value: texts.flatMap((text) => readAsk(text) ?? []) }
    : refuse(`The question ${quoted(bad)} does not name an example and a result, as “cd/balance” does.`);
}

/** There is no default seed, because a fresh one would give a student other questions on another device. */
export function readAssignmentLink(params: URLSearchParams): AssignmentTexts {
  const asks = params.getAll('ask');
  const kinds = params.get('kinds') ?? '';
  return {
    topics: params.get('topics') ?? (asks.length || kinds ? '' : 'the-formula'),
    kinds,
    count: params.get('count') ?? '10',
    seed: params.get('seed') ?? '',
    title: params.get('title') ?? '',
    asks,
  };
}

/** The query, without its question mark. */
export function writeAssignmentLink({ topics, kinds, count, seed, title, asks }: AssignmentTexts): string {
  const drawn =
    topics || kinds || !asks.length
      ? [
          ['topics', topics],
          ['count', count],
        ]
      : [];
  const optional = Object.entries({ kinds, title }).filter(([, text]) => text);
  const params = new URLSearchParams([
    ...drawn,
    ['seed', seed],
    ...optional,
    ...asks.map((ask) => ['ask', ask]),
  ]);
  return `${params}`.replaceAll('%2C', ',').replaceAll('%2F', '/');
}

export function assignmentTexts({ topics, kinds, count, seed, title, asks }: Assignment): AssignmentTexts {
  return {
    topics: topics.join(','),
    kinds: kinds.join(','),
    count: String(count),
    seed: writeSeed(seed),
    title,
    asks: asks.map(writeAsk),
  };
}

export function readAssignment(texts: AssignmentTexts, offered: Offered): PlanReading<Assignment> {
  const isOwnOnly = texts.asks.length > 0 && !topicsIn(texts).length;
  return gathered<Assignment>({
    ...readSelection(texts, offered),
    ...(isOwnOnly && { topics: { ok: true, value: [] }, count: { ok: true, value: 0 } }),
    asks: readAsks(texts.asks),
  });
}

/** A link that a teacher has pasted. */
export function readPastedLink(link: string, offered: Offered): Reading<Assignment> {
  const params = new URLSearchParams(/\?([^#\s]*)/.exec(link)?.[1]);
  if (!params.has('seed')) return refuse('That is not an assignment’s link: it has no seed.');
  const { plan, problems } = readAssignment(readAssignmentLink(params), offered);
  return plan ? { ok: true, value: plan } : refuse(Object.values(problems).join(' '));
}

/** "10 questions" */
export function sizeOf({ count, asks }: Assignment): string {
  const size = count + asks.length;
  return `${size} question${size === 1 ? '' : 's'}`;
}
