import type { JSX, TargetedMouseEvent } from 'preact';
import { useRef } from 'preact/hooks';
import { currency } from '../../numbers/currency';
import type { Mark } from '../../practice/marking/mark';
import type { BlankOptions } from '../../practice/marking/mark-blank';
import { sceneOf } from '../../kit/lesson/scene';
import type { PartProps } from '../runtime/example';
import { useAnswer } from './use-answer';

const VERDICTS = { right: 'Right.', rounding: 'Right.', wrong: 'Not quite.', unreadable: '' };

const UNLOADED: Mark = {
  outcome: 'unreadable',
  message: 'The marker did not load. Reload the page, or show the answer.',
};

export function Blank({
  example,
  place,
  ...blank
}: PartProps<BlankOptions & { place: string }>): JSX.Element | null {
  const [mark, setMark] = useAnswer<Mark>(example.worked);
  const field = useRef<HTMLInputElement>(null);
  const figure = sceneOf(example).figure(blank.name);
  if (!figure) return null;

  const check = async ({ currentTarget: { form } }: TargetedMouseEvent<HTMLButtonElement>): Promise<void> => {
    const marked = await import('./load-marker')
      .then(({ markTyped }) => markTyped(example, blank, field.current?.value ?? ''))
      .catch(() => UNLOADED);
    setMark(marked);
    if (VERDICTS[marked.outcome] === VERDICTS.right) form?.querySelector('details')?.setAttribute('open', '');
  };

  const [before, after] = figure.kind === 'money' ? currency.sign : [];

  return (
    <>
      <div class="blank needs-script">
        <label>
          {before}
          <input
            ref={field}
            class="control"
            name="blank"
            type="text"
            autocapitalize="off"
            spellcheck={false}
            autocomplete="off"
            aria-label="Your figure"
            aria-invalid={mark?.outcome === 'unreadable' || undefined}
            aria-describedby={place}
            onInput={() => setMark(undefined)}
          />
          {figure.kind === 'percent' ? '%' : figure.kind === 'years' ? 'years' : after}
        </label>
        <button onClick={check}>Check</button>
      </div>
      <p id={place} class="blank-verdict" role="status" data-outcome={mark?.outcome}>
        {mark && (
          <>
            <b>{VERDICTS[mark.outcome]}</b> {mark.outcome !== 'right' && mark.message}
          </>
        )}
      </p>
    </>
  );
}
