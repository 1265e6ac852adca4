import { definitionLoaders } from '../../../catalog/definitions';
import { loadSlips } from '../../../catalog/slips';
import type { SlipsOf } from '../../../kit/slips/slip';
import type { Definition } from '../../../kit/example/definition';
import { fromDollars } from '../../../numbers/dollar-text';
import type { Reading } from '../../../numbers/reading';
import { refuse } from '../../../numbers/typed-text';
import { readCase } from '../../../classroom/assignment/own-question';
import { type OwnSource, type Paper, paperOf } from '../../../classroom/assignment/paper';
import type { Story } from '../../../classroom/assignment/story';
import { quoted } from '../../../practice/drawing/seed';
import type { Ask, Assignment } from '../../../classroom/assignment/assignment-link';
import { loadTopic } from '../../../catalog/practice';
import { sitePath } from '../../runtime/site-path';
import { resultsToAsk, wordingOf } from './wording';

export interface LoadedExample {
  definition: Definition;
  story: Story;
  slips: SlipsOf;
}

export const NOT_LOADED = refuse('The questions did not load. Check your connection, and reload the page.');

/** A teacher's every key press checks the questions again, and must not need the network. */
const stories = new Map<string, Story>();

async function fetchStory(id: string): Promise<Story> {
  const known = stories.get(id);
  if (known) return known;
  const response = await fetch(sitePath(`/assignment/stories/${id}.json`));
  if (!response.ok) throw new Error(`The story of "${id}" came back with status ${response.status}.`);
  const story: Story = await response.json();
  stories.set(id, story);
  return story;
}

/** Rejects only if the connection fails. */
export async function loadExample(id: string): Promise<Reading<LoadedExample>> {
  const load = definitionLoaders.get(id);
  if (!load) return refuse(`There is no example called ${quoted(id)}.`);
  const [definition, story, slips] = await Promise.all([load(), fetchStory(id), loadSlips(id)]);
  return { ok: true, value: { definition, story, slips } };
}

export function sourceOf({ definition, story, slips }: LoadedExample, ask: Ask): Reading<OwnSource> {
  const reading = readCase(definition, ask);
  if (!reading.ok) return reading;
  const own = reading.value;
  const result = ask.result || resultsToAsk(story, own)[0]?.[0];
  if (!result) return refuse('With these numbers, the example has no result to ask for.');
  return {
    ok: true,
    value: {
      title: fromDollars(story.title),
      own,
      result,
      slips,
      isVaried: ask.isVaried,
      wording: wordingOf(story, own, result),
    },
  };
}

export async function loadPaper(assignment: Assignment): Promise<Reading<Paper>> {
  const loadSource = async (ask: Ask): Promise<Reading<OwnSource>> => {
    const example = await loadExample(ask.example);
    return example.ok ? sourceOf(example.value, ask) : example;
  };
  const [topics, readings] = await Promise.all([
    Promise.all(assignment.topics.map(loadTopic)),
    Promise.all(assignment.asks.map(loadSource)),
  ]);
  const sources: OwnSource[] = [];
  for (const reading of readings) {
    if (!reading.ok) return refuse(`Question ${assignment.count + sources.length + 1}: ${reading.message}`);
    sources.push(reading.value);
  }
  return { ok: true, value: paperOf(assignment, topics, sources) };
}
