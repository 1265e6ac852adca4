import type { Reading } from '../../numbers/reading';
import { refuse } from '../../numbers/typed-text';
import { quoted, readSeed, type Seed } from '../drawing/seed';
import { readWhole } from './practice-link';

// The parameters that a worksheet's link and an assignment's have in common.

export const MOST_QUESTIONS = 50;
const LONGEST_TITLE = 120;

/** The topics that there are, by id, with their kinds. */
export type Offered = Record<
  string,
  { title?: string; kinds: { id: string; name: string; since?: number | undefined }[] }
>;

/** Which questions to draw. */
export interface Selection {
  topics: string[];
  /** Each as "topic.kind", sorted. A topic with none here has all its kinds. */
  kinds: string[];
  count: number;
  seed: Seed;
}

export type SelectionTexts = Record<keyof Selection | 'title', string>;

export type Readings<Plan> = { [Name in keyof Plan]: Reading<Plan[Name]> };

export interface PlanReading<Plan> {
  /** Absent while anything is refused. */
  plan?: Plan;
  problems: Partial<Record<keyof Plan, string>>;
}

export function listIn(text: string): string[] {
  return text.split(',').flatMap((id) => id.trim() || []);
}

export function topicOfKind(kind: string): string {
  return kind.split('.')[0] ?? '';
}

/** A link that names kinds need not name their topics as well. */
export function topicsIn({ topics, kinds }: Pick<SelectionTexts, 'topics' | 'kinds'>): string[] {
  const named = listIn(topics);
  return [
    ...named,
    ...new Set(listIn(kinds).flatMap((kind) => (named.includes(topicOfKind(kind)) ? [] : topicOfKind(kind)))),
  ];
}

function readTopics(texts: SelectionTexts, offered: Offered): Reading<string[]> {
  const ids = topicsIn(texts);
  const unknown = ids.find((id) => !Object.hasOwn(offered, id));
  if (unknown !== undefined) return refuse(`There is no topic called ${quoted(unknown)}.`);
  const repeated = ids.find((id, index) => ids.indexOf(id) < index);
  if (repeated) return refuse(`The link lists the topic ${quoted(repeated)} twice.`);
  return ids.length ? { ok: true, value: ids } : refuse('Choose at least one topic.');
}

function readKinds(text: string, offered: Offered, seed: Reading<Seed>): Reading<string[]> {
  const names = [...new Set(listIn(text))].sort();
  for (const name of names) {
    const topic = topicOfKind(name);
    const kind = offered[topic]?.kinds?.find(({ id }) => `${topic}.${id}` === name);
    if (!kind) return refuse(`There is no kind of question called ${quoted(name)}.`);
    if (seed.ok && (kind.since ?? 1) > seed.value.edition)
      return refuse(`The kind ${quoted(name)} is newer than this seed.`);
  }
  return { ok: true, value: names };
}

export function readSelection(
  texts: SelectionTexts,
  offered: Offered,
): Readings<Selection & { title: string }> {
  const seed = readSeed(texts.seed);
  return {
    topics: readTopics(texts, offered),
    kinds: readKinds(texts.kinds, offered, seed),
    count: readWhole(texts.count, 'The count', MOST_QUESTIONS),
    seed,
    title:
      texts.title.length > LONGEST_TITLE
        ? refuse(`The title is too long. Use at most ${LONGEST_TITLE} characters.`)
        : { ok: true, value: texts.title.trim() },
  };
}

/** The teacher's title, else the lesson's if there is just one. */
export function titleOf({ title, topics }: { title: string; topics: string[] }, offered: Offered): string {
  return title || (topics.length === 1 && offered[topics[0] ?? '']?.title) || 'Compound interest';
}

/** The whole plan, or else every problem with it. */
export function gathered<Plan>(readings: Readings<Plan>): PlanReading<Plan> {
  const plan: Partial<Plan> = {};
  const problems: PlanReading<Plan>['problems'] = {};
  for (const name of Object.keys(readings) as (keyof Plan)[]) {
    const reading = readings[name];
    if (reading.ok) plan[name] = reading.value;
    else problems[name] = reading.message;
  }
  return Object.keys(problems).length ? { problems } : { plan: plan as Plan, problems };
}
