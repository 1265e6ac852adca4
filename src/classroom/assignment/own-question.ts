import { Decimal, roundHalfUp } from '../../engine/basics/decimal';
import type { Texts } from '../../kit/inputs/input';
import type { Definition } from '../../kit/example/definition';
import { evaluate, type Worked } from '../../kit/example/evaluate';
import type { Figure } from '../../kit/example/figure';
import { readLink } from '../../kit/example/link';
import type { Reading } from '../../numbers/reading';
import { refuse } from '../../numbers/typed-text';
import { pose } from '../../kit/questions/pose';
import type { Random } from '../../kit/questions/random';
import { quoted } from '../../practice/drawing/seed';
import { figureOf } from '../../kit/questions/work';
import type { Ask } from './assignment-link';
import { withRatesInput } from './pinned-rates';
import { asAsked, LARGEST_ANSWER, USUAL_PLACES } from '../../kit/questions/precision';
import type { Draft, Question } from '../../kit/questions/question';
import { withEnoughPlaces } from '../../kit/questions/rivals';
import { marksAtAnyInputs } from '../../kit/slips/any-result';
import type { SlipsOf } from '../../kit/slips/slip';
import { resultIn } from '../../kit/questions/ask';
import { inCurrencyOf } from '../../kit/example/book';
import { inDollars } from '../../kit/questions/in-dollars';
import { currency, DOLLAR } from '../../numbers/currency';

// Any example, with a teacher's numbers, as a question. Receipts depend on how the numbers are varied.

/** An example with its field texts, worked out. */
export interface Case {
  texts: Texts;
  worked: Worked;
}

/** Puts a case into words, with a blank for the result that is asked for. */
export type Wording = (asked: Case) => string;

const MOST_DRAWS = 50;

/** The results that a student could type. */
export function askableResults({ outcome }: Worked): string[] {
  return Object.entries(outcome.results).flatMap(([name, figure]) =>
    figure?.value.abs().lt(LARGEST_ANSWER) ? name : [],
  );
}

/** A duration would say little as a whole number, and so would a monthly rate to two places. */
function placesFor({ kind, value }: Figure): number {
  if (kind === 'count' && !value.isInteger()) return 2;
  return kind === 'percent' && value.abs().lt('0.01') ? 4 : USUAL_PLACES[kind];
}

/** The teacher's own numbers, or what is wrong with them. */
export function readCase(example: Definition, { query, result }: Ask): Reading<Case> {
  const definition = withRatesInput(example);
  const texts = inCurrencyOf(definition, () => readLink(definition, new URLSearchParams(query)));
  const { worked, readings } = inCurrencyOf(definition, () => evaluate(definition, texts));
  if (!worked) {
    const reasons = Object.entries(readings).flatMap(([name, reading]) =>
      reading.ok ? [] : `${definition.inputs[name]?.label}: ${reading.message}`,
    );
    return refuse(reasons.join(' '));
  }
  return !result || askableResults(worked).includes(result)
    ? { ok: true, value: { texts, worked } }
    : refuse(`With these numbers, the example has no result called ${quoted(result)} to ask for.`);
}

/** Changes a case by some number of notches, from −100 to 100. */
type Variation = (notches: number) => Texts;

/** A row of a list that holds a sum of money, and not a multiple of the unknown. */
function isSum(row: unknown): row is { amount: Decimal } {
  const { amount, unknown } = Object(row);
  return amount instanceof Decimal && !unknown;
}

/** By up to 40%, and in whole dollars if it was a large round sum. */
function scaled(amount: Decimal, notches: number): Decimal {
  return roundHalfUp(
    amount.times(250 + notches).div(250),
    amount.isInteger() && amount.abs().gte(500) ? 0 : 2,
  );
}

/**
 * First every amount, in proportion, so that a problem with an answer keeps one. Then each rate by itself. Last,
 * for a problem that asks for the rate, each amount by itself, and by less.
 */
function variationsOf({ texts, worked: { definition, values } }: Case): Variation[] {
  const inUse = Object.entries(definition.inputs).filter(([, input]) => input.usedWhen?.(texts) !== false);
  const scaleAmounts: Variation = (notches) => {
    const scaledRow = (row: unknown): unknown =>
      isSum(row) ? { ...row, amount: scaled(row.amount, notches) } : row;
    const changes = inUse.flatMap(([name, { kind, show }]) => {
      const value = values[name];
      if (kind === 'money') return [[name, show(scaled(value as Decimal, notches))]];
      return Array.isArray(value) ? [[name, show(value.map(scaledRow))]] : [];
    });
    return { ...texts, ...Object.fromEntries(changes) };
  };
  const eachAlone = (kind: string, change: (value: Decimal, notches: number) => Decimal): Variation[] =>
    inUse
      .filter(([, input]) => input.kind === kind)
      .map(([name, { show }]) => (notches) => ({
        ...texts,
        [name]: show(change(values[name] as Decimal, notches)),
      }));
  return [
    scaleAmounts,
    ...eachAlone('percent', (rate, notches) => rate.plus(new Decimal(notches).div(10_000))),
    ...eachAlone('money', (amount, notches) => scaled(amount, notches / 4)),
  ];
}

function caseFor(definition: Definition, texts: Texts, result: string): Case | undefined {
  const { worked } = evaluate(definition, texts);
  return worked && askableResults(worked).includes(result) ? { texts, worked } : undefined;
}

/** Whether an input has a bearing on a result. Where no change to it can be tried, it is taken to have one. */
export function matters({ texts, worked }: Case, name: string, result: string): boolean {
  const { definition, values, outcome } = worked;
  const input = definition.inputs[name];
  const changes =
    input?.options?.map(([value]) => value) ??
    [-1, 1, 12].flatMap((steps) => input?.nudge?.(values[name], steps) ?? []);
  const answers = changes.flatMap(
    (text) => caseFor(definition, { ...texts, [name]: text }, result)?.worked.outcome.results[result] ?? [],
  );
  return !answers.length || answers.some(({ value }) => !outcome.results[result]?.value.eq(value));
}

/** The first way of varying the numbers that changes the answer, if there is one. */
export function variationFor(own: Case, result: string): Variation | undefined {
  const answerTo = (asked?: Case): string | undefined => {
    const figure = asked?.worked.outcome.results[result];
    return figure && `${asAsked(figure.value, { kind: figure.kind, places: placesFor(figure) })}`;
  };
  return variationsOf(own).find((vary) =>
    [-50, 50].some((notches) => {
      const answer = answerTo(caseFor(own.worked.definition, vary(notches), result));
      return answer && answer !== answerTo(own);
    }),
  );
}

/** The teacher's case, varied for one student. */
export function variedCase(own: Case, result: string, vary: Variation, random: Random): Case {
  for (let draws = 0; draws < MOST_DRAWS; draws += 1) {
    const varied = caseFor(own.worked.definition, vary(random.whole(-100, 100)), result);
    if (varied) return varied;
  }
  return own;
}

export function ownQuestion(asked: Case, result: string, wording: Wording, slips: SlipsOf): Question {
  const draftOf = ({ texts, worked }: Case): Draft => ({
    text: wording({ texts, worked }),
    ...resultIn(worked, result),
    places: placesFor(figureOf(worked, result)),
    hint: 'List what is given and what is asked for, and then choose the formula that joins them.',
    ...marksAtAnyInputs(worked, result, slips),
  });
  // A worked example holds words, in the currency that it was worked in.
  const again =
    currency.code !== DOLLAR.code && inDollars(() => caseFor(asked.worked.definition, asked.texts, result));
  const original = inDollars(() => draftOf(again || asked));
  return withEnoughPlaces(pose(original, () => draftOf(asked)));
}
