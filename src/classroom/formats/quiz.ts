import type { Decimal } from '../../engine/basics/decimal';
import type { Formulas } from '../../kit/example/definition';
import { slotText } from '../../kit/example/evaluate';
import { plain } from '../../numbers/format';
import { isAccepted, mark } from '../../practice/marking/mark';
import { answerText, asAsked, currencyOf, instruction, lastPlace } from '../../kit/questions/precision';
import type { PlacedSlip, Question } from '../../kit/questions/question';
import { withStop } from '../full-stop';
import { element, escaped } from './markup';
import type { Slots } from './tex';
import { inCurrencyOf } from '../../kit/example/book';

// What the two question files have in common.

export interface Quiz {
  title: string;
  /** Each question is named by its place on the sheet, as "3" or "B3". Only numerical ones belong here. */
  questions: { name: string; question: Question }[];
}

/** By example id. */
export type FormulaBook = Record<string, Formulas>;

/** The figures from `value − tolerance` to `value + tolerance`, in the units typed. */
export interface Band {
  value: string;
  tolerance: Decimal;
}

/** A figure, and whatever rounds to it. A count is only ever itself. */
function bandAround(figure: Decimal, { precision }: Question): Band {
  return {
    value: plain(figure, precision.places),
    tolerance: lastPlace(precision).times(precision.places && 0.5),
  };
}

/** Every figure that the site's own marker accepts at the precision asked, the answer first, with its remark. */
export function rightBands(question: Question): (Band & { remark: string })[] {
  const { answer, roundings, precision } = question;
  const asked = asAsked(answer, precision);
  const figures = [
    asked,
    ...roundings.map(({ value }) => asAsked(value, precision)),
    asked.minus(lastPlace(precision)),
    asked.plus(lastPlace(precision)),
  ];
  return figures
    .filter((figure, index) => figures.findIndex((other) => other.eq(figure)) === index)
    .flatMap((figure) => {
      const band = bandAround(figure, question);
      const result = mark(question, band.value);
      return isAccepted(result) ? { ...band, remark: result.message } : [];
    });
}

/** The slips that the site's own marker names for these numbers. */
export function slipBands(question: Question): (Band & { slip: PlacedSlip })[] {
  const { slips, precision, exact } = question;
  return slips.flatMap((slip) => {
    const band = bandAround(asAsked(slip.value, precision), question);
    if (mark(question, band.value).slip !== slip) return [];
    // A slip made with a six-place factor is a few cents off, and is still that slip.
    const isLoose = precision.kind === 'money' && !exact;
    return { ...band, tolerance: isLoose ? band.tolerance.times(10) : band.tolerance, slip };
  });
}

export function questionHtml({ text, precision }: Question): string {
  const { sign, unit, separator } = currencyOf(precision);
  const marks = [separator === ',' ? 'commas' : 'separators', ...(sign.join('') ? [`${unit} sign`] : [])];
  const how = `${instruction(precision)} Type the number alone, with no ${marks.join(', ')} or percent sign.`;
  return element('p', text) + element('p', how);
}

/** `write` gives one line of a formula as HTML. */
export function solutionHtml(
  { steps, worked, answer, precision }: Question,
  book: FormulaBook,
  write: (tex: string, slots: Slots) => string,
): string {
  const items = steps.map(({ title, text, use }) => {
    const forms = use ? Object.values(book[worked.definition.id]?.[use.formula] ?? {}) : [];
    const lines = forms.map((tex) =>
      write(tex, (name) => (use && inCurrencyOf(precision, () => slotText(worked, use, name))) ?? ''),
    );
    return `<li>${[`<strong>${escaped(withStop(title))}</strong> ${escaped(text)}`, ...lines].join('<br>')}</li>`;
  });
  return (
    element('ol', items) +
    `<p>The answer is ${element('strong', answerText(answer, precision))}. ${escaped(worked.outcome.convention)}</p>`
  );
}
