import type { Reading } from '../../numbers/reading';
import { refuse } from '../../numbers/typed-text';
import { freshSeed, quoted, readSeed, type Seed, writeSeed } from '../drawing/seed';
import type { Kind } from '../../kit/questions/question';

/** Which question of a topic's run. */
export interface Position {
  seed: Seed;
  place: number;
  /** The id of the one kind to ask. Without it, the kinds take turns. */
  kind?: string;
}

const LAST_PLACE = 999_999;

/** `name` begins the message: "The count". */
export function readWhole(text: string, name: string, most: number): Reading<number> {
  const value = Number(text);
  if (/^\s*\d+\s*$/.test(text) && value >= 1 && value <= most) return { ok: true, value };
  const wanted = `a whole number from 1 to ${most.toLocaleString('en-US')}`;
  return refuse(
    text.trim() ? `${name} ${quoted(text)} is not ${wanted}.` : `${name} is empty. Use ${wanted}.`,
  );
}

/** A link with no seed gets a fresh one. A link with a bad one is refused. */
export function readPosition(params: URLSearchParams, kinds: Kind[] = []): Reading<Position> {
  const seed = readSeed(params.get('seed') ?? writeSeed(freshSeed()));
  if (!seed.ok) return seed;
  const place = readWhole(params.get('q') ?? '1', 'The question number', LAST_PLACE);
  if (!place.ok) return place;
  const kind = params.get('kind');
  if (kind && !kinds.some(({ id }) => id === kind))
    return refuse(`This topic has no kind of question called ${quoted(kind)}.`);
  return { ok: true, value: { seed: seed.value, place: place.value, ...(kind && { kind }) } };
}

export function writePosition({ seed, place, kind }: Position, params: URLSearchParams): URLSearchParams {
  if (kind) params.set('kind', kind);
  params.set('seed', writeSeed(seed));
  if (place === 1) params.delete('q');
  else params.set('q', String(place));
  return params;
}

export function nextPosition(position: Position): Position {
  const { place } = position;
  return { ...position, ...(place < LAST_PLACE ? { place: place + 1 } : { seed: freshSeed(), place: 1 }) };
}
