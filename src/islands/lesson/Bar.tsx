import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Field } from '../parts/Field';
import type { PartProps } from '../runtime/example';
import { inputText, LiveFigure } from './prose';

interface Props {
  inputs: string[];
  answer: string;
  /** What the answer is, in a word or two. */
  label: string;
}

/** The lesson's numbers and its answer, for when the fields are off screen. It opens to edit them. */
export function Bar({ example, inputs, answer, label }: PartProps<Props>): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const { definition, texts, worked } = example;
  const used = inputs.filter((name) => definition.inputs[name]?.usedWhen?.(texts) !== false);
  return (
    <details
      open={isOpen}
      onToggle={(event) => setOpen(event.currentTarget.open)}
      onKeyDown={({ key, currentTarget }) => {
        if (key !== 'Escape') return;
        setOpen(false);
        currentTarget.querySelector('summary')?.focus();
      }}
    >
      <summary>
        <span class="visually-hidden">Change the numbers: </span>
        <span class="bar-numbers">
          {used.map((name) => (
            <b class={`q-${definition.inputs[name]?.symbol ?? 'other'}`}>{inputText(worked, name)} </b>
          ))}
        </span>
        <span class="bar-answer">
          <small>{example.current ? label : 'Not current'}</small>{' '}
          <LiveFigure example={example} name={answer} />
        </span>
      </summary>
      {isOpen && (
        <div class="bar-fields">
          {used.map((name) => (
            <p>
              <span>{definition.inputs[name]?.label}</span>{' '}
              {definition.inputs[name]?.inWords ? (
                <a href={`#${definition.id}-${name}-prose`} onClick={() => setOpen(false)}>
                  {inputText(worked, name)}
                </a>
              ) : (
                <Field example={example} name={name} place="bar" />
              )}
            </p>
          ))}
          <button type="button" class="quiet" data-action="reset">
            Reset
          </button>
        </div>
      )}
    </details>
  );
}
