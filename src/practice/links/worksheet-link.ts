import type { Reading } from '../../numbers/reading';
import { refuse } from '../../numbers/typed-text';
import { readWhole } from './practice-link';
import { freshSeed, quoted, readSeed, type Seed, writeSeed } from '../generate/seed';

export const MOST_QUESTIONS = 50;
export const MOST_VERSIONS = 8;
const LONGEST_TITLE = 120;

export interface SheetPlan {
  topics: string[];
  count: number;
  seed: Seed;
  versions: number;
  title: string;
  key: boolean;
}

/** What the link and the form hold. A bad value stays here, to be shown with its reason. */
export type SheetTexts = Record<keyof SheetPlan, string>;

export interface SheetReading {
  /** Absent while anything is refused. */
  plan?: SheetPlan;
  problems: Partial<SheetTexts>;
}

/** Public, like every default. These three are left out of a link. */
const QUIET_DEFAULTS: Partial<SheetTexts> = { versions: '1', title: '', key: '0' };

export function readSheetLink(params: URLSearchParams): SheetTexts {
  const defaults = { topics: 'the-formula', count: '10', seed: writeSeed(freshSeed()), ...QUIET_DEFAULTS };
  return Object.fromEntries(
    Object.entries(defaults).map(([name, text]) => [name, params.get(name) ?? text]),
  ) as SheetTexts;
}

export function writeSheetLink(texts: SheetTexts, params = new URLSearchParams()): URLSearchParams {
  for (const [name, text] of Object.entries(texts)) {
    if (text === QUIET_DEFAULTS[name as keyof SheetTexts]) params.delete(name);
    else params.set(name, text);
  }
  return params;
}

export function topicsIn(text: string): string[] {
  return text.split(',').flatMap((id) => id.trim() || []);
}

function readTopics(text: string, known: string[]): Reading<string[]> {
  const ids = topicsIn(text);
  const unknown = ids.find((id) => !known.includes(id));
  if (unknown) return refuse(`There is no topic called ${quoted(unknown)}. Choose from the list.`);
  const repeated = ids.find((id, index) => ids.indexOf(id) < index);
  if (repeated) return refuse(`The link lists the topic ${quoted(repeated)} twice. Choose from the list.`);
  return ids.length ? { ok: true, value: ids } : refuse('Choose at least one topic.');
}

export function readSheet(texts: SheetTexts, knownTopics: string[]): SheetReading {
  const readings: { [Name in keyof SheetPlan]: Reading<SheetPlan[Name]> } = {
    topics: readTopics(texts.topics, knownTopics),
    count: readWhole(texts.count, 'The count', MOST_QUESTIONS),
    seed: readSeed(texts.seed),
    versions: readWhole(texts.versions, 'The number of versions', MOST_VERSIONS),
    title:
      texts.title.length > LONGEST_TITLE
        ? refuse(`The title is too long. Use at most ${LONGEST_TITLE} characters.`)
        : { ok: true, value: texts.title.trim() },
    key: /^[01]$/.test(texts.key)
      ? { ok: true, value: texts.key === '1' }
      : refuse(`The link has key=${quoted(texts.key)}. Use key=1 for the answer key, or choose here.`),
  };
  const plan: Record<string, unknown> = {};
  const problems: Record<string, string> = {};
  for (const [name, reading] of Object.entries(readings)) {
    if (reading.ok) plan[name] = reading.value;
    else problems[name] = reading.message;
  }
  return Object.keys(problems).length ? { problems } : { plan: plan as unknown as SheetPlan, problems };
}
