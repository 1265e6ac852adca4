import { Decimal, roundHalfUp } from '../../engine/basics/decimal';
import { calculate } from '../../numbers/arithmetic/calculate';
import { type WorkedLine, workLines } from '../../kit/questions/lines/line';
import { earlyRoundings, lineRoundings } from '../../kit/questions/lines/roundings';
import type { Markable, PlacedSlip, Question } from '../../kit/questions/question';
import { givensIn } from '../../kit/questions/rivals';
import { isAccepted, type Mark, mark } from './mark';
import { type Precision, USUAL_PLACES } from '../../kit/questions/precision';
import { inCurrencyOf } from '../../kit/example/book';
import { originalWords } from '../../kit/questions/in-dollars';

// One line of a question's working, asked for and marked on its own.

function precisionOf({ kind }: WorkedLine, { precision }: Question): Precision {
  const places = { ...USUAL_PLACES, percent: 4, count: 6 };
  return { ...precision, kind, places: places[kind] };
}

/** The ways to mistype a right factor. */
function factorSlips({ kind, value }: WorkedLine): PlacedSlip[] {
  if (kind !== 'factor') return [];
  const shortened = [2, 3, 4].flatMap((places) => [
    roundHalfUp(value, places),
    value.toDecimalPlaces(places, Decimal.ROUND_DOWN),
  ]);
  return [
    ...shortened
      .filter((short) => !short.isZero())
      .map((short) => ({
        id: 'rounded-early',
        name: 'Rounded too early',
        advice:
          'The digits dropped here are multiplied in every later step. Keep at least six decimal places.',
        value: short,
        step: 0,
      })),
    {
      id: 'percent-for-decimal',
      name: 'A percent used as a decimal',
      advice: 'That is 100 times too large. Divide a percent by 100 before you calculate with it.',
      value: value.times(100),
      step: 0,
    },
  ];
}

function askedByLine(question: Question, index: number): Markable {
  const { lines, exact, slips } = question;
  const soFar = lines.slice(0, index + 1);
  const line = workLines(soFar)[index];
  if (!line || index === lines.length - 1) return question;
  const own = Object.entries(line.slips).flatMap(([id, sum]) => {
    const slip = slips.find((each) => each.id === id);
    return slip ? { ...slip, value: calculate(sum, line.letters), optional: false } : [];
  });
  return {
    answer: line.value,
    precision: precisionOf(line, question),
    // A count or a short decimal is right or wrong. Only a figure that had to be rounded can be a little off.
    exact: exact || (line.kind !== 'money' && line.value.decimalPlaces() <= 6),
    slips: [...own, ...factorSlips(line), ...(exact ? [] : earlyRoundings(soFar, 0))],
    roundings: exact ? [] : lineRoundings(soFar),
    givens: givensIn(originalWords(question).text, line.kind),
  };
}

/** What the line at `index` asks for. The last one asks the question itself. */
export function lineQuestion(question: Question, index: number): Markable {
  return inCurrencyOf(question.precision, () => askedByLine(question, index));
}

export function markLine(question: Question, index: number, text: string): Mark {
  const asked = lineQuestion(question, index);
  // A rate is asked for as a decimal, but "2.125%" says the same.
  const isPercent = asked.precision.kind === 'factor' && /^[\d.,\s]+%\s*$/.test(text);
  const result = mark(asked, isPercent ? `${text.replace('%', '')} / 100` : text);
  if (isAccepted(result) || result.outcome === 'unreadable' || result.slip) return result;
  const before = index
    ? 'The steps above are right, so the trouble is in this one.'
    : 'The trouble starts here.';
  return { ...result, message: `${before} Try it again, or have it shown.` };
}
