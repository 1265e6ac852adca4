import type { Decimal } from '../../engine/basics/decimal';
import { earlyRoundings, lineRoundings } from './lines/roundings';
import { asAsked, lastPlace } from './precision';
import type { Markable, PlacedSlip, Question } from './question';
import { isRival } from './rivals';
import type { Rounding } from '../slips/slip';
import { inCurrencyOf } from '../example/book';

const isRequired = ({ optional }: { optional?: boolean }): boolean => !optional;

/**
 * Keeps the slips that can be told from each right answer and each slip before them: by over a dollar, by over
 * two in the last place, or by any amount if the answer is exact. Old seeds depend on these margins.
 */
function standingApart(
  { answer, precision, exact }: Markable,
  slips: PlacedSlip[],
  rights: Rounding[],
  known: PlacedSlip[] = [],
): PlacedSlip[] {
  const margin = exact ? 0 : precision.kind === 'money' ? 1 : lastPlace(precision).times(2);
  const asked = ({ value }: { value: Decimal }): Decimal => asAsked(value, precision);
  const taken = [{ value: answer }, ...rights, ...known].map(asked);
  return slips.filter((slip) => {
    const figure = asked(slip);
    return taken.every((other) => other.minus(figure).abs().gt(margin)) && taken.push(figure);
  });
}

/** Whether every slip that is not optional stands apart. */
export function isTellable(question: Markable): boolean {
  const slips = question.slips.filter(isRequired);
  return standingApart(question, slips, question.roundings.filter(isRequired)).length === slips.length;
}

function allRoundings({ answer, precision, exact, slips, roundings, lines }: Question): Rounding[] {
  const figure = (value: Decimal): string => asAsked(value, precision).toString();
  const required = roundings.filter(isRequired);
  const taken = new Set(
    [{ value: answer }, ...required, ...slips.filter(isRequired)].map(({ value }) => figure(value)),
  );
  const optional = [...roundings.filter((each) => each.optional), ...(exact ? [] : lineRoundings(lines))];
  return [
    ...required,
    ...optional.filter(({ value }) => !taken.has(figure(value)) && taken.add(figure(value))),
  ];
}

function allSlips(question: Question, roundings: Rounding[]): PlacedSlip[] {
  const { slips, lines, answerStep, exact } = question;
  const required = slips.filter(isRequired);
  const optional = [
    ...slips.filter((each) => each.optional),
    ...(exact ? [] : earlyRoundings(lines, answerStep)),
  ];
  return [...required, ...standingApart(question, optional, roundings, required)];
}

/** Adds what the lines give, and sets aside the optional slips that clash. That is put off, as a right answer needs none of it. */
export function withDiagnoses(question: Question): Question {
  let roundings: Rounding[] | undefined;
  let slips: PlacedSlip[] | undefined;
  const rights = (): Rounding[] =>
    (roundings ??= inCurrencyOf(question.precision, () => allRoundings(question)));
  const apart = (): PlacedSlip[] =>
    (slips ??= inCurrencyOf(question.precision, () => allSlips(question, rights())));
  return {
    ...question,
    get roundings() {
      return rights();
    },
    get slips() {
      return apart();
    },
    get closeSlips() {
      return question.slips.filter((slip) => isRival(slip) && !apart().includes(slip));
    },
  };
}
