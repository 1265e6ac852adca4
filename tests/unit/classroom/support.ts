import { readFileSync } from 'node:fs';
import { readStory } from '../../../src/build/authoring/read-story';
import { definitions } from '../../../src/catalog/all-examples';
import { sourceOf } from '../../../src/islands/classroom/questions/load-paper';
import { paperOf } from '../../../src/classroom/assignment/paper';
import { topics } from '../../../src/catalog/all-topics';
import { readPastedLink } from '../../../src/classroom/assignment/assignment-link';
import { exampleSlips } from '../../support/slips';

export function exampleOf(id) {
  const [, , ...body] = readFileSync(`content/examples/${id}.mdx`, 'utf8').split('---');
  return { definition: definitions[id], story: readStory(id, body.join('---')), slips: exampleSlips[id] };
}

export const assignmentAt = (query) => readPastedLink(`?${query}`, topics).value;

export function paperFor(assignment) {
  return paperOf(
    assignment,
    assignment.topics.map((id) => topics[id]),
    assignment.asks.map((ask) => sourceOf(exampleOf(ask.example), ask).value),
  );
}

/** One student's question for an `ask`. */
export const askedOf = (ask, name = 'Ana') =>
  [...paperFor(assignmentAt(new URLSearchParams({ seed: 1, ask }))).questionsFor(name)][0];
