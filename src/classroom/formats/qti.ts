import { strToU8, zipSync } from 'fflate';
import { Decimal } from '../../engine/basics/decimal';
import { plain } from '../../numbers/format';
import { randomFor } from '../../kit/questions/random';
import { answerText } from '../../kit/questions/precision';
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
import { texAsHtml } from './tex';

const RESPONSE = { respident: 'response' };

/** Classic Quizzes rounds a typed answer, and a margin, to this many places. */
const MOST_PLACES = 4;

/** The question, asking for no more places than Canvas keeps. */
const fitted = (question: Question): Question => ({
  ...question,
  precision: { ...question.precision, places: Math.min(question.precision.places, MOST_PLACES) },
});

/** Canvas wants a decimal point in every value. */
const decimal = (value: Decimal): string => plain(value, Math.max(1, value.decimalPlaces()));

const material = (html: string): string =>
  element('material', [element('mattext', html, { texttype: 'text/html' })]);

const feedback = (ident: string, html: string): string =>
  element('itemfeedback', [element('flow_mat', [material(html)])], { ident });

const metadata = (label: string, entry: string): string =>
  element('qtimetadatafield', [element('fieldlabel', label), element('fieldentry', entry)]);

/** Shows some feedback to whoever gets this far down the conditions. */
function showing(linkrefid: string): string {
  return element(
    'respcondition',
    [
      element('conditionvar', [element('other')]),
      element('displayfeedback', [], { feedbacktype: 'Response', linkrefid }),
    ],
    { continue: 'Yes' },
  );
}

function rightCondition({ value, tolerance }: Band): string {
  const figure = new Decimal(value);
  // Rounded up, the margin would take in the next figure.
  const margin = tolerance.toDecimalPlaces(MOST_PLACES, Decimal.ROUND_DOWN);
  const within = [
    element('vargte', decimal(figure.minus(margin)), RESPONSE),
    element('varlte', decimal(figure.plus(margin)), RESPONSE),
  ];
  return element(
    'respcondition',
    [
      element('conditionvar', [
        element('or', [element('varequal', decimal(figure), RESPONSE), element('and', within)]),
      ]),
      element('setvar', '100', { action: 'Set', varname: 'SCORE' }),
    ],
    { continue: 'No' },
  );
}

/** Canvas takes every numeric condition for a right answer, so the slips can only be listed in words. */
function slipList(question: Question): string {
  const items = slipBands(question).map(
    ({ slip }) =>
      `<li>${element('strong', `${answerText(slip.value, question.precision)}: ${withStop(slip.name)}`)} ${escaped(slip.advice)}</li>`,
  );
  return items.length
    ? element('p', 'If your answer is one of these, here is what happened.') + element('ul', items)
    : element('p', question.hint);
}

function item(ident: string, title: string, question: Question, book: FormulaBook): string {
  const box = element('render_fib', [element('response_label', [], { ident: 'answer' })], {
    fibtype: 'Decimal',
  });
  const score = element('decvar', [], {
    maxvalue: '100',
    minvalue: '0',
    varname: 'SCORE',
    vartype: 'Decimal',
  });
  return element(
    'item',
    [
      element('itemmetadata', [
        element('qtimetadata', [
          metadata('question_type', 'numerical_question'),
          metadata('points_possible', '1'),
        ]),
      ]),
      element('presentation', [
        material(questionHtml(question)),
        element('response_str', [box], { ident: RESPONSE.respident, rcardinality: 'Single' }),
      ]),
      element('resprocessing', [
        element('outcomes', [score]),
        showing('general_fb'),
        ...rightBands(question).map(rightCondition),
        showing('general_incorrect_fb'),
      ]),
      feedback('general_fb', solutionHtml(question, book, texAsHtml)),
      feedback('general_incorrect_fb', slipList(question)),
    ],
    { ident, title },
  );
}

/** Canvas can overwrite a quiz that has the same identifier, so different quizzes get different ones. */
function identifierOf({ title, questions }: Quiz): string {
  const random = randomFor([title, ...questions.map(({ question }) => question.text)].join('\n'));
  return `quiz_${random.whole(0, 999_999_999)}_${random.whole(0, 999_999_999)}`;
}

function assessment(ident: string, { title, questions }: Quiz, book: FormulaBook): string {
  const items = questions.map(({ name, question }) =>
    item(`${ident}_${name}`, `Question ${name}`, fitted(question), book),
  );
  return element(
    'questestinterop',
    [element('assessment', [element('section', items, { ident: 'root_section' })], { ident, title })],
    { xmlns: 'http://www.imsglobal.org/xsd/ims_qtiasiv1p2' },
  );
}

/** A QTI 1.2 package for Canvas, with an assessment for each quiz. */
export function qtiZip(quizzes: Quiz[], book: FormulaBook): Uint8Array<ArrayBuffer> {
  const files: Record<string, Uint8Array> = {};
  const resources = quizzes.map((quiz) => {
    const identifier = identifierOf(quiz);
    const href = `${identifier}/${identifier}.xml`;
    files[href] = strToU8(XML_DECLARATION + assessment(identifier, quiz, book));
    return element('resource', [element('file', [], { href })], { identifier, type: 'imsqti_xmlv1p2', href });
  });
  const manifest = element(
    'manifest',
    [
      element('metadata', [element('schema', 'IMS Content'), element('schemaversion', '1.1.3')]),
      element('organizations'),
      element('resources', resources),
    ],
    { identifier: 'twice_a_year', xmlns: 'http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1' },
  );
  return zipSync({
    'imsmanifest.xml': strToU8(XML_DECLARATION + manifest),
    ...files,
  }) as Uint8Array<ArrayBuffer>;
}
