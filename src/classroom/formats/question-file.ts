import { formulaLoaders } from '../../catalog/formulas';
import { versionName } from '../../practice/drawing/worksheet';
import type { Question } from '../../kit/questions/question';
import { moodleXml } from './moodle';
import { qtiZip } from './qti';
import type { FormulaBook, Quiz } from './quiz';

export type QuestionFormat = 'moodle' | 'qti';

export interface QuestionFile {
  /** Absent when no question is numerical. */
  file?: File;
  /** The numbers, on the sheet, of the questions that are not numerical. */
  leftOut: number[];
}

async function formulasFor(questions: Question[]): Promise<FormulaBook> {
  const ids = [...new Set(questions.map(({ worked }) => worked.definition.id))];
  return Object.fromEntries(await Promise.all(ids.map(async (id) => [id, await formulaLoaders.get(id)?.()])));
}

/** The numerical questions of a worksheet, every version of it. `stem` begins the file's name. */
export async function questionFile(
  format: QuestionFormat,
  sheets: Question[][],
  title: string,
  stem: string,
): Promise<QuestionFile> {
  const leftOut = (sheets[0] ?? []).flatMap(({ choices }, index) => (choices ? index + 1 : []));
  const quizzes = sheets.map((sheet, version): Quiz => {
    const letter = sheets.length > 1 ? versionName(version) : '';
    return {
      title: letter ? `${title}, version ${letter}` : title,
      questions: sheet.flatMap((question, index) =>
        question.choices ? [] : { name: `${letter}${index + 1}`, question },
      ),
    };
  });
  if (!quizzes[0]?.questions.length) return { leftOut };
  const book = await formulasFor(sheets.flat());
  const file =
    format === 'moodle'
      ? new File([moodleXml(quizzes, book)], `${stem}-moodle.xml`, { type: 'application/xml' })
      : new File([qtiZip(quizzes, book)], `${stem}-canvas-qti.zip`, { type: 'application/zip' });
  return { file, leftOut };
}
