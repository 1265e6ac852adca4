import { linkQuery } from '../../kit/example/link';
import { isAccepted, type Mark, mark } from '../../practice/marking/mark';
import { answerText } from '../../kit/questions/precision';
import type { PlacedSlip, Question } from '../../kit/questions/question';
import { NO_TRIES, type Tries } from './receipt';
import type { Student } from './roster';

/** `first` is right at the first try, and `later` is right in the end. */
export type Standing = 'first' | 'later' | 'wrong' | 'blank';

export interface SlipMade {
  id: string;
  name: string;
  advice: string;
  /** The step to reteach: its title, and its address in the example with this student's numbers. */
  step: { title: string; path: string };
}

/** One student's question, marked. It holds only text, since a class has thousands. */
export interface Marked extends Tries {
  standing: Standing;
  text: string;
  answer: string;
  slips: SlipMade[];
}

export interface Result extends Student {
  marked: Marked[];
}

function slipMade({ worked, inputs, steps }: Question, { id, name, advice, step }: PlacedSlip): SlipMade {
  const { definition, outcome } = worked;
  const number = outcome.steps.findIndex((each) => each === steps[step]?.use) + 1;
  const anchor = number ? `#${definition.id}-step-${number}` : '';
  const path = `/examples/${definition.id}/${linkQuery(definition, inputs)}${anchor}`;
  return { id, name, advice, step: { title: steps[step]?.title ?? 'The worked example', path } };
}

/** A try that is too rough to mark is never sent, so one in a receipt was accepted by an earlier release. */
const earnsCredit = (result: Mark | undefined): boolean => isAccepted(result) || !!result?.mayBeRight;

export function markTries(question: Question, tries: Tries = NO_TRIES): Marked {
  // A choice has one try, or anyone could press each in turn.
  const [first, last] = [tries.first, question.choices ? tries.first : tries.last];
  const marks: Mark[] = [...new Set([first, last])].flatMap((text) => (text ? mark(question, text) : []));
  const isRight = earnsCredit(marks.at(-1));
  const slips = new Map(marks.flatMap(({ slip }) => (slip ? [[slip.id, slipMade(question, slip)]] : [])));
  const spelled = (key: string): string => {
    const choice = question.choices?.find((each) => each.key === key);
    return choice ? `${key}. ${choice.text}` : key;
  };
  return {
    first: spelled(first),
    last: spelled(last),
    standing: !marks.length ? 'blank' : !isRight ? 'wrong' : earnsCredit(marks[0]) ? 'first' : 'later',
    text: question.text,
    answer: spelled(answerText(question.answer, question.precision)),
    slips: [...slips.values()],
  };
}

export function countOf(marked: (Marked | undefined)[], ...standings: Standing[]): number {
  return marked.filter((each) => each && standings.includes(each.standing)).length;
}

export interface CommonSlip extends SlipMade {
  students: number;
  /** Their numbers. */
  questions: number[];
}

/** The class's slips, those made by the most students first. */
export function commonSlips(results: Result[]): CommonSlip[] {
  const tallies = new Map<string, { slip: SlipMade; students: Set<string>; questions: Set<number> }>();
  for (const { key, marked } of results) {
    for (const [index, { slips }] of marked.entries()) {
      for (const slip of slips) {
        const tally = tallies.get(slip.id) ?? { slip, students: new Set(), questions: new Set() };
        tallies.set(slip.id, tally);
        tally.students.add(key);
        tally.questions.add(index + 1);
      }
    }
  }
  return [...tallies.values()]
    .map(({ slip, students, questions }) => ({
      ...slip,
      students: students.size,
      questions: [...questions].sort((one, other) => one - other),
    }))
    .sort((one, other) => other.students - one.students || other.questions.length - one.questions.length);
}

/** For a gradebook: a heading row, then a row for each student. A question is 1 if right in the end. */
export function gradebookRows(results: Result[], count: number): (string | number)[][] {
  const numbers = Array.from({ length: count }, (_, index) => `Q${index + 1}`);
  return [
    ['Student', 'Right', 'Right first time', 'Answered', 'Out of', ...numbers, 'Slips'],
    ...results.map(({ receipt, marked }) => [
      receipt.name,
      countOf(marked, 'first', 'later'),
      countOf(marked, 'first'),
      countOf(marked, 'first', 'later', 'wrong'),
      count,
      ...marked.map(({ standing }) => (standing === 'blank' ? '' : standing === 'wrong' ? 0 : 1)),
      marked.flatMap(({ slips }, index) => slips.map(({ name }) => `Q${index + 1}: ${name}`)).join('; '),
    ]),
  ];
}
