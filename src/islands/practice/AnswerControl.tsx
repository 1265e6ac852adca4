import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { instruction, unitsOf } from '../../kit/questions/precision';
import { workedOut } from '../../practice/marking/read-answer';
import type { Markable } from '../../kit/questions/question';
import { Choices } from './Choices';
import { addStyles } from '../chrome/add-styles';
import styles from '../../styles/pages/practice-in-use.css?inline';

/** What the form around an `AnswerControl` holds, as the text that `mark` takes. */
export function answerIn(form: HTMLFormElement): string {
  return String(new FormData(form).get('answer') ?? '');
}

const SIGNS = {
  '+': 'plus',
  '−': 'minus',
  '×': 'times',
  '÷': 'divided by',
  '^': 'to the power',
  '(': 'open parenthesis',
  ')': 'close parenthesis',
};

/** The signs that a phone's number pad lacks, and a way to its letters. */
function Signs({ field }: { field: HTMLInputElement }): JSX.Element {
  const type = (sign: string): void => {
    const { length } = field.value;
    field.setRangeText(sign, field.selectionStart ?? length, field.selectionEnd ?? length, 'end');
    field.dispatchEvent(new Event('input', { bubbles: true }));
    field.focus();
  };
  const switchKeyboard = (): void => {
    field.inputMode = field.inputMode === 'text' ? 'decimal' : 'text';
    // A phone picks its keyboard when a field gains the focus.
    field.blur();
    field.focus();
  };
  return (
    // The field keeps the focus, so the keyboard stays up.
    <div
      class="practice-signs"
      role="group"
      aria-label="Arithmetic signs"
      onMouseDown={(event) => event.preventDefault()}
    >
      {Object.entries(SIGNS).map(([sign, name]) => (
        <button type="button" aria-label={name} onClick={() => type(sign)}>
          {sign}
        </button>
      ))}
      <button type="button" aria-label="abc: switch keyboard" onClick={switchKeyboard}>
        abc
      </button>
    </div>
  );
}

interface Props {
  question: Pick<Markable, 'precision' | 'choices'>;
  /** Unique on the page. */
  id: string;
  /** In place of the usual instruction. */
  label?: string;
  /** The answer at first. */
  initial?: string | undefined;
  describedBy?: string;
  isInvalid?: boolean;
  onInput?(text: string): void;
  /** The button that sends it. */
  children?: ComponentChildren;
}

/** A field or a set of choices, named "answer", for any shape of question. */
export function AnswerControl({
  question: { precision, choices },
  id,
  label,
  initial,
  describedBy,
  isInvalid,
  onInput,
  children,
}: Props): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  const [text, setText] = useState('');
  const [isUsed, setUsed] = useState(false);
  useLayoutEffect(() => {
    addStyles(styles);
    if (document.activeElement === field.current) setUsed(true);
  }, []);

  if (choices) {
    return (
      <>
        <Choices
          {...{ choices, describedBy }}
          legend={label ?? instruction(precision)}
          chosen={initial}
          onInput={(letter) => onInput?.(letter)}
        />
        <div class="practice-answer needs-script">{children}</div>
      </>
    );
  }
  const sum = workedOut(text, precision);
  const [before, after] = unitsOf(precision);
  return (
    <>
      <label class="practice-instruction" for={id}>
        {label ?? `${instruction(precision)} You can type the arithmetic.`}
      </label>
      <div class="practice-answer needs-script">
        {before && <span aria-hidden="true">{before}</span>}
        <input
          ref={field}
          id={id}
          class="control"
          name="answer"
          type="text"
          inputMode="decimal"
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          defaultValue={initial}
          aria-describedby={describedBy}
          aria-invalid={isInvalid || undefined}
          onFocus={() => setUsed(true)}
          onInput={({ currentTarget: { value } }) => {
            setText(value);
            onInput?.(value);
          }}
        />
        {after && <span aria-hidden="true">{after}</span>}
        {children}
      </div>
      {isUsed && field.current && <Signs field={field.current} />}
      {sum && <p class="practice-worked-out">= {sum}</p>}
    </>
  );
}
