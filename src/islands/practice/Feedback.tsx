import type { ComponentChildren, JSX } from 'preact';
import type { Mark } from '../../practice/marking/mark';
import type { Question } from '../../kit/questions/question';
import { WithPowers } from './Choices';
import { useWording } from './use-wording';

const VERDICTS: Record<Mark['outcome'], string> = {
  unreadable: 'Not marked.',
  right: 'Right.',
  rounding: 'Right, but for rounding.',
  wrong: 'Not yet.',
};

interface Props {
  question: Question;
  mark: Mark;
  /** Absent where the learner is at the step already. */
  showStep?: ((step: number) => void) | undefined;
  /** No other try is allowed. */
  isFinal?: boolean;
  children?: ComponentChildren;
}

export function Feedback({ question, mark, showStep, isFinal, children }: Props): JSX.Element {
  const { outcome, note } = mark;
  const reword = useWording(question);
  const message = outcome === 'unreadable' ? mark.message : reword(mark.message);
  // A choice's reply says it all, and the name of the slip could give the answer away.
  const slip = question.choices ? undefined : mark.slip;
  return (
    <div class="practice-feedback" data-outcome={outcome} data-slip={mark.slip?.id}>
      <p>
        <strong>{isFinal && outcome === 'wrong' ? 'Not right.' : VERDICTS[outcome]}</strong> {note}{' '}
        {slip ? (
          <>
            This looks like a common slip: <strong>{slip.name}.</strong>
          </>
        ) : (
          <WithPowers text={message} />
        )}
      </p>
      {slip && (
        <p>
          {message}{' '}
          {showStep && (
            <>
              Look again at{' '}
              <button type="button" class="quiet" onClick={() => showStep(slip.step)}>
                step {slip.step + 1}: {question.steps[slip.step]?.title}
              </button>
            </>
          )}
        </p>
      )}
      {children}
    </div>
  );
}
