import Decimal from 'decimal.js';
import { strFromU8, unzipSync } from 'fflate';
import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { definitions, formulasOf } from '../../../src/catalog/all-examples';
import { topics } from '../../../src/catalog/all-topics';
import { questionFile } from '../../../src/classroom/formats/question-file';
import { filledTex, texAsHtml } from '../../../src/classroom/formats/tex';
import { LATEST_EDITION } from '../../../src/practice/drawing/seed';
import { versionsOf } from '../../../src/practice/drawing/worksheet';
import { answerText, answerValue } from '../../../src/kit/questions/precision';
import { all, parseXml, textAt } from './xml';

function sheetsOf(chosen, count, { versions = 1, edition = 1 } = {}) {
  const questions = versionsOf(chosen, count, { edition, number: 42 });
  return Array.from({ length: versions }, () => Array.from({ length: count }, () => questions.next().value));
}

async function moodle(sheets, title = 'Quiz') {
  const { file } = await questionFile('moodle', sheets, title, 'quiz');
  return all(parseXml(await file.text()), 'question');
}

/** The assessments that the manifest names. */
async function canvas(sheets, title = 'Quiz') {
  const { file } = await questionFile('qti', sheets, title, 'quiz');
  const files = unzipSync(new Uint8Array(await file.arrayBuffer()));
  return all(parseXml(strFromU8(files['imsmanifest.xml'])), 'resources/resource').map((resource) => {
    expect(resource.attributes.type).toBe('imsqti_xmlv1p2');
    const root = parseXml(strFromU8(files[all(resource, 'file')[0].attributes.href]));
    expect(root.attributes.xmlns).toBe('http://www.imsglobal.org/xsd/ims_qtiasiv1p2');
    return all(root, 'assessment')[0];
  });
}

/** As Moodle grades: the first answer whose tolerance takes the response. */
function moodleGrade(question, response) {
  const match = all(question, 'answer').find(
    (answer) =>
      textAt(answer, 'text') === '*' ||
      new Decimal(response).minus(textAt(answer, 'text')).abs().lte(textAt(answer, 'tolerance')),
  );
  return { score: Number(match.attributes.fraction), feedback: textAt(match, 'feedback/text') };
}

/** As Canvas imports: every numeric condition is a right answer, whatever score it sets. It keeps four places. */
function canvasAccepts(item, response) {
  const kept = (value) => new Decimal(value).toDecimalPlaces(4);
  return all(item, 'resprocessing/respcondition/conditionvar/or').some((condition) => {
    const exact = new Decimal(textAt(condition, 'varequal'));
    const margin = kept(exact.minus(textAt(condition, 'and/vargte')));
    expect(exact.plus(margin).eq(textAt(condition, 'and/varlte'))).toBe(true);
    return kept(response).minus(exact).abs().lte(margin);
  });
}

const canvasFeedback = (item, ident) =>
  textAt(
    all(item, 'itemfeedback').find(({ attributes }) => attributes.ident === ident),
    'flow_mat/material/mattext',
  );

describe('$1,500 at 8% for 18 years', () => {
  const sheets = sheetsOf([topics['the-formula']], 1);
  // 1,500 × 1.04^36 = 6,155.8988…, and 1,500 × (1 + 0.08 × 18) = 3,660

  test('Moodle takes the answer, rounded or not, and names a slip', async () => {
    const [question] = await moodle(sheets);
    expect(question.attributes.type).toBe('numerical');
    expect(textAt(question, 'questiontext/text')).toMatch(/\$1,500 earns 8%.*no commas/);
    const scores = ['6155.90', '6155.8988', '6155.89', '6156.90', '-6155.90'].map(
      (response) => moodleGrade(question, response).score,
    );
    expect(scores).toEqual([100, 100, 100, 0, 0]);
    expect(moodleGrade(question, '3660')).toEqual({
      score: 0,
      feedback: expect.stringContaining('Simple interest'),
    });
    expect(textAt(question, 'generalfeedback/text')).toMatch(/\\\(.*6\{,\}155\.90.*\\\)/);
  });

  test('Canvas takes the answer alone, and has the working in plain HTML', async () => {
    const [item] = all((await canvas(sheets))[0], 'section/item');
    expect(all(item, 'itemmetadata/qtimetadata/qtimetadatafield/fieldentry')[0].text).toBe(
      'numerical_question',
    );
    expect(['6155.90', '6155.8988', '6156.90', '3660'].map((each) => canvasAccepts(item, each))).toEqual([
      true,
      true,
      false,
      false,
    ]);
    expect(canvasFeedback(item, 'general_fb')).toMatch(/<sup>36<\/sup>.*\$6,155\.90/);
    expect(canvasFeedback(item, 'general_incorrect_fb')).toContain('$3,660.00: Simple interest.');
  });
});

test.each(Object.values(topics))('$id: right answers pass and slips fail, in both files', async (topic) => {
  const sheets = sheetsOf([topic], topic.kinds.length, { edition: LATEST_EDITION });
  const numerical = sheets[0].filter(({ choices }) => !choices);
  const [questions, items] = [await moodle(sheets), all((await canvas(sheets))[0], 'section/item')];
  expect([questions.length, items.length]).toEqual([numerical.length, numerical.length]);

  for (const [index, { answer, roundings, slips, precision }] of numerical.entries()) {
    const [question, item] = [questions[index], items[index]];
    for (const { value } of [{ value: answer }, ...roundings.filter(({ optional }) => !optional)]) {
      expect(moodleGrade(question, answerValue(value, precision)).score).toBe(100);
      expect(canvasAccepts(item, answerValue(value, precision))).toBe(true);
    }
    for (const { value, name } of slips.filter(({ optional }) => !optional)) {
      const grade = moodleGrade(question, answerValue(value, precision));
      expect(grade).toEqual({ score: 0, feedback: expect.stringContaining(name.replaceAll('&', '&amp;')) });
      expect(canvasAccepts(item, answerValue(value, precision))).toBe(false);
    }
    for (const { text } of all(item, 'resprocessing/respcondition/conditionvar/or/varequal'))
      expect(text).toMatch(/^-?\d+\.\d+$/);
    // With a dollar sign as its unit, Moodle takes "-$806.05" for 806.05.
    expect(all(question, 'units/unit/unit_name').map(({ text }) => text)).toEqual(
      precision.kind === 'percent' ? ['%'] : [],
    );

    const solutions = [textAt(question, 'generalfeedback/text'), canvasFeedback(item, 'general_fb')];
    for (const solution of solutions) expect(solution).toContain(answerText(answer, precision));
    for (const [, tex] of solutions[0].matchAll(/\\\((.*?)\\\)/g))
      katex.renderToString(tex, { strict: false });
  }
});

test('each version is a quiz of its own in Canvas, and is named in Moodle', async () => {
  const sheets = sheetsOf([topics.loans], 2, { versions: 2 });
  const quizzes = await canvas(sheets);
  expect(quizzes.map(({ attributes }) => attributes.title)).toEqual(['Quiz, version A', 'Quiz, version B']);
  const idents = quizzes.flatMap((quiz) =>
    all(quiz, 'section/item').map(({ attributes }) => attributes.ident),
  );
  expect(new Set(idents).size).toBe(4);
  expect(textAt((await moodle(sheets))[3], 'name/text')).toBe('Quiz, version B, question B2');
});

test('a title stays text', async () => {
  const [sheets, title] = [sheetsOf([topics.loans], 1), '<b>"A" & ]]> 复利'];
  expect(textAt((await moodle(sheets, `${title}\u0007\ud800`))[0], 'name/text')).toBe(`${title}, question 1`);
  expect((await canvas(sheets, title))[0].attributes.title).toBe(title);
});

test('questions that are not numerical are left out, and listed', async () => {
  const [[first, second]] = sheetsOf([topics.loans], 2);
  const choice = { ...first, choices: [] };
  expect((await questionFile('qti', [[choice, second, choice]], 'Quiz', 'quiz')).leftOut).toEqual([1, 3]);
  expect(textAt((await moodle([[choice, second]]))[0], 'name/text')).toBe('Quiz, question 2');
  expect(await questionFile('moodle', [[choice]], 'Quiz', 'quiz')).toEqual({ leftOut: [1] });
});

test.each([
  [String.raw`\P\left(1 + \frac{\r}{\n}\right)^{\n\t}`, 'P(1 + r/n)<sup>nt</sup>'],
  [String.raw`D\,\frac{(1 + i)^N - 1}{i}`, 'D (((1 + i)<sup>N</sup> − 1)/i)'],
  [String.raw`\frac{\ln 2}{2 \times \ln(1 + i)}`, '(ln 2)/(2 × ln (1 + i))'],
  [String.raw`\frac{1}{\frac{a}{b}}`, '1/(a/b)'],
  [String.raw`1 + @{x} < \text{half-year}`, '1 + (−$1,000) &lt; half-year'],
])('%s keeps its meaning on one line', (tex, html) => {
  expect(texAsHtml(tex, () => '−$1,000')).toBe(html);
});

test.each(Object.keys(definitions))('every formula of %s can be written for both platforms', (id) => {
  for (const tex of Object.values(formulasOf(id)).flatMap(Object.values)) {
    expect(texAsHtml(tex, () => '1')).not.toContain('\\');
    katex.renderToString(filledTex(tex, () => '−$1,000.50 at 5%'));
  }
});

test('Canvas asks for a growth factor to the four places that it keeps', async () => {
  const topic = topics['cd-by-hand'];
  const sheets = sheetsOf([{ ...topic, kinds: topic.kinds.filter(({ id }) => id === 'factor') }], 20);
  for (const item of all((await canvas(sheets))[0], 'section/item')) {
    const text = textAt(item, 'presentation/material/mattext');
    const [, rate, term, unit] = /([\d.]+)%.* for ([\d.]+) (year|month)/.exec(text);
    const factor = (1 + rate / 200) ** (unit === 'year' ? term * 2 : term / 6);
    expect(text).toContain('four decimal places');
    const typed = [factor.toFixed(4), factor.toFixed(9), (factor + 0.0003).toFixed(4)];
    expect(typed.map((each) => canvasAccepts(item, each))).toEqual([true, true, false]);
  }
  expect(textAt((await moodle(sheets))[0], 'questiontext/text')).toContain('six decimal places');
});
