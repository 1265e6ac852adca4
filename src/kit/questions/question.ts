import type { Decimal } from '../../engine/basics/decimal';
import type { Texts } from '../inputs/input';
import type { FigureKind } from '../example/figure';
import type { FormulaUse } from '../example/outcome';
import type { Rounding, Slip, StepName } from '../slips/slip';
import type { ResultAt } from './ask';
import type { Precision } from './precision';
import type { Random } from './random';

/** One line of the working, as a learner would write it. */
export interface WorkingLine {
  /** The letters by which later lines use its value. */
  symbol: string;
  /** What it finds: "Rate for one period". */
  title: string;
  kind: FigureKind;
  /** Arithmetic on the question's numbers and earlier lines: "5000 * (1 + i)^N". */
  sum: string;
  /** What is written here instead by each slip, named by its id, that changes this line alone. */
  slips: Record<string, string>;
}

export interface Choice {
  /** Its letter, which is the answer to send to the marker. */
  key: string;
  text: string;
  /** Why it is right, or why not. */
  reply: string;
}

export interface DraftChoice extends Omit<Choice, 'key'> {
  isRight?: boolean;
  slip?: Pick<Slip, 'id' | 'name' | 'step'> | undefined;
}

export interface SolutionStep {
  title: string;
  text: string;
  use?: FormulaUse;
}

/** What a kind writes. It names a result of an example, and never calculates the answer itself. */
export interface Draft extends ResultAt {
  text: string;
  /** Decimal places, as typed, where the usual for the result's kind will not do. */
  places?: number;
  /** The method leaves no choice about rounding, so a figure that is a cent off is wrong. */
  exact?: boolean;
  /** The first hint: a way in, with no arithmetic done. */
  hint: string;
  /** The steps that lead to the result. All of the example's, unless told. */
  steps?: StepName[];
  /** New sentences, by formula, for steps whose own lean on a step that is left out. */
  retold?: Record<string, string>;
  /** A last step, where the example has the result but no step for it. */
  finish?: SolutionStep | SolutionStep[];
  slips: Slip[];
  roundings?: Rounding[];
  /** The working, line by line. The last line is the answer. */
  lines?: WorkingLine[];
  /** Written by the builders in `shapes/`, for a question that is answered by a letter. */
  choices?: DraftChoice[];
  /** These numbers make a poor question, so others are drawn. */
  unusable?: boolean;
  /** It also speaks of an example that keeps dollars, other than the one worked. */
  keepsDollars?: boolean;
}

export type Shape = 'compare' | 'estimate' | 'find-error';

export interface Kind {
  id: string;
  /** A few words, for a teacher's list of kinds and a learner's progress. */
  name: string;
  /** Absent where the answer is a number. */
  shape?: Shape;
  /** The edition that added it. */
  since?: number;
  draft(random: Random): Draft;
}

export interface Topic {
  /** The slug of its lesson. */
  id: string;
  /** One sentence on what the questions ask. */
  summary: string;
  /** From the most direct to the wordiest. */
  kinds: Kind[];
}

export interface PlacedSlip extends Omit<Slip, 'step'> {
  /** An index into the question's steps. */
  step: number;
}

/** All that the marker needs. A lesson's checks are marked from this alone. */
export interface Markable {
  answer: Decimal;
  precision: Precision;
  exact: boolean;
  slips: PlacedSlip[];
  /** Too near a right answer or another slip to list on a key. They are named only when hit exactly. */
  closeSlips?: PlacedSlip[];
  roundings: Rounding[];
  /** The question's own figures, of the answer's kind. */
  givens: Decimal[];
  /** Where more places are asked for to tell the answer from a rival: those that are otherwise enough. */
  usualPlaces?: number;
  /** Absent where the answer is a number. With them, `answer` and each slip's value count from 0. */
  choices?: Choice[];
}

export type Words = Pick<Question, 'text' | 'choices'>;

export interface Question extends Markable, Pick<Draft, 'text' | 'worked' | 'result' | 'hint'> {
  /** As a link to the example carries them. */
  inputs: Texts;
  steps: SolutionStep[];
  /** The index of the step that reaches the answer. */
  answerStep: number;
  /** Empty for a choice. */
  lines: WorkingLine[];
  /** Its words in dollars, where it is written in another currency. */
  original?: Words;
}
