import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { QuestionFormat } from '../../../classroom/formats/question-file';
import type { Question } from '../../../kit/questions/question';
import { sitePath } from '../../runtime/site-path';
import { saveFile } from '../../sharing/save-file';

const LABELS: Record<QuestionFormat, string> = { moodle: 'Moodle XML', qti: 'Canvas QTI zip' };

interface Props {
  /** Absent until every version is made. */
  sheets: Question[][] | undefined;
  title: string;
  seed: string;
}

async function download(
  format: QuestionFormat,
  sheets: Question[][],
  title: string,
  seed: string,
): Promise<string> {
  const { questionFile } = await import('../../../classroom/formats/question-file');
  const { file, leftOut } = await questionFile(format, sheets, title, `twice-a-year-${seed}`);
  if (!file)
    return 'Nothing was downloaded. The files hold numerical questions, and these all ask for a choice.';
  saveFile(file, file.name);
  const which = `question${leftOut.length > 1 ? 's' : ''} ${leftOut.join(', ')}`;
  const rest = leftOut.length ? ` Left out, as not numerical: ${which}.` : '';
  return `Downloaded ${file.name}.${rest}`;
}

export function QuestionFiles({ sheets, title, seed }: Props): JSX.Element {
  const [message, setMessage] = useState('');
  useEffect(() => setMessage(''), [sheets]);

  const start = (format: QuestionFormat): void => {
    if (!sheets) return;
    setMessage('Making the file…');
    download(format, sheets, title, seed).then(setMessage, () =>
      setMessage('The file could not be made. Check the connection and reload the page.'),
    );
  };
  return (
    <div class="question-files">
      <div class="button-row">
        {(['moodle', 'qti'] as const).map((format) => (
          <button type="button" data-download={format} disabled={!sheets} onClick={() => start(format)}>
            {LABELS[format]}
          </button>
        ))}
        <span aria-live="polite">{message}</span>
      </div>
      <p class="aside">
        The files hold the numerical questions, with their slips and worked solutions. They have been tried in
        Moodle 4.5.5, but not in a live Canvas, so preview them there.{' '}
        <a href={sitePath('/teachers/#send-questions-to-moodle-or-canvas')}>How to import them</a>
      </p>
    </div>
  );
}
