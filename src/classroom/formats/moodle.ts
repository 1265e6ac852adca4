import type { Question } from '../../kit/questions/question';
import { withStop } from '../full-stop';
import { element, escaped, XML_DECLARATION } from './markup';
import {
  type Band,
  type FormulaBook,
  questionHtml,
  type Quiz,
  rightBands,
  slipBands,
  solutionHtml,
} from './quiz';
import { filledTex } from './tex';

const html = (name: string, content: string): string =>
  element(name, [element('text', content)], { format: 'html' });

function answer(fraction: 0 | 100, { value, tolerance }: Band | typeof ANY, feedback: string): string {
  return element(
    'answer',
    [element('text', value), html('feedback', feedback), element('tolerance', tolerance.toFixed())],
    { fraction: String(fraction), format: 'moodle_auto_format' },
  );
}

const ANY = { value: '*', tolerance: 0 };

/** A percent sign may be typed. A dollar sign may not: with that unit, Moodle reads "-$806.05" as positive. */
function units({ precision }: Question): string[] {
  if (precision.kind !== 'percent') return [element('unitgradingtype', '0'), element('showunits', '3')];
  return [
    element('units', [element('unit', [element('multiplier', '1'), element('unit_name', '%')])]),
    element('unitgradingtype', '0'),
    element('unitpenalty', '0'),
    element('showunits', '0'),
    element('unitsleft', '0'),
  ];
}

function numerical(name: string, question: Question, book: FormulaBook): string {
  const solution = solutionHtml(question, book, (tex, slots) => `\\(${escaped(filledTex(tex, slots))}\\)`);
  return element(
    'question',
    [
      element('name', [element('text', name)]),
      html('questiontext', questionHtml(question)),
      html('generalfeedback', solution),
      element('defaultgrade', '1'),
      // Moodle takes the first answer that matches.
      ...rightBands(question).map((band) => answer(100, band, element('p', band.remark))),
      ...slipBands(question).map(({ slip, ...band }) =>
        answer(0, band, `<p>${element('strong', withStop(slip.name))} ${escaped(slip.advice)}</p>`),
      ),
      answer(0, ANY, element('p', `That matches none of the usual slips. ${question.hint}`)),
      ...units(question),
    ],
    { type: 'numerical' },
  );
}

/** One file for a question bank. */
export function moodleXml(quizzes: Quiz[], book: FormulaBook): string {
  const questions = quizzes.flatMap(({ title, questions }) =>
    questions.map(({ name, question }) => numerical(`${title}, question ${name}`, question, book)),
  );
  return `${XML_DECLARATION}${element('quiz', questions)}\n`;
}
