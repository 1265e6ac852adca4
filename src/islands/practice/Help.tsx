import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Attempt } from '../../practice/marking/attempt';
import { hintSteps } from '../../practice/marking/hints';
import type { Question } from '../../kit/questions/question';
import { markScrollers } from '../runtime/dom';
import { inLetters, type Typeset } from '../runtime/example';
import { loadFormulas } from './load-formulas';
import { Solution, Working } from './Working';

interface Props {
  question: Question;
  attempt: Attempt;
}

/** The hints so far, or the whole solution in their place. */
export function Help({ question, attempt }: Props): JSX.Element {
  const { hints, solutionShown } = attempt;
  const element = useRef<HTMLDivElement>(null);
  const [{ typeset, failed }, setFormulas] = useState<{ typeset?: Typeset; failed?: boolean }>({});

  const load = (): void =>
    void loadFormulas(question.worked.definition.id).then(
      (loaded) => setFormulas({ typeset: loaded }),
      () => setFormulas({ failed: true }),
    );
  useEffect(load, []);
  useEffect(() => void document.fonts.ready.then(() => element.current && markScrollers(element.current)));
  useLayoutEffect(() => {
    if (solutionShown) element.current?.focus();
  }, [solutionShown]);

  return (
    <div
      ref={element}
      class="practice-help"
      role="group"
      aria-label={solutionShown ? 'Solution' : 'Hints'}
      tabIndex={-1}
    >
      <p class="eyebrow">{solutionShown ? 'Solution' : 'Hints'}</p>
      {solutionShown ? (
        <Solution {...{ question, typeset }} />
      ) : (
        <>
          <p class="first-hint">{inLetters(question.hint, typeset)}</p>
          {hints > 1 && <Working {...{ question, typeset }} steps={hintSteps(question, hints)} />}
        </>
      )}
      {typeset?.note && <p class="aside">{typeset.note}</p>}
      {failed && (
        <p class="aside" role="alert">
          The formulas did not load.{' '}
          <button type="button" class="quiet" onClick={load}>
            Try again
          </button>
        </p>
      )}
    </div>
  );
}
