import type { JSX } from 'preact';
import type { Mark } from '../../practice/marking/mark';
import type { Question } from '../../practice/question';

const VERDICTS: Record<Mark['outcome'], string> = {
  unreadable: 'Not marked.',
  right: 'Right.',
  rounding: 'Right, but for rounding.',
  wrong: 'Not yet.',
};

interface Props {
  question: Question;
  mark: Mark;
  showStep(step: number): void;
}

export function Feedback({ question, mark, showStep }: Props): JSX.Element {
  const { outcome, message, slip, note } = mark;
  return (
    <div class="practice-feedback" data-outcome={outcome} data-slip={slip?.id}>
      <p>
        <strong>{VERDICTS[outcome]}</strong> {note}{' '}
        {slip ? (
          <>
            This looks like a common slip: <strong>{slip.name}.</strong>
          </>
        ) : (
          message
        )}
      </p>
      {slip && (
        <p>
          {message} Look again at{' '}
          <button type="button" class="quiet" onClick={() => showStep(slip.step)}>
            step {slip.step + 1}: {question.steps[slip.step]?.title}
          </button>
        </p>
      )}
    </div>
  );
}
