import type { JSX } from 'preact';
import type { PartProps } from '../runtime/example';
import { FieldMessage } from './FieldMessage';

const ARROW_STEPS: Record<string, number> = { ArrowUp: 1, ArrowDown: -1 };

interface Props {
  name: string;
  /** Tells apart the copies of a field that stand outside the example's root. */
  place?: string;
}

export function Field({ example, name, place }: PartProps<Props>): JSX.Element | null {
  const input = example.definition.inputs[name];
  const reading = example.readings[name];
  if (!input || !reading) return null;

  const text = example.texts[name] ?? '';
  const typing = example.typing === name;
  const refused = !reading.ok && !(typing && reading.unfinished);
  const message = reading.ok ? !typing && reading.note : refused && reading.message;
  const messageId = `${example.definition.id}-${name}-${place ?? 'message'}`;
  const [before, after] = input.units?.(text) ?? [];
  const { today } = input;
  const chosen = input.options?.find(([value]) => value === text);

  const control = {
    name,
    value: text,
    'data-for': place && example.definition.id,
    autocomplete: 'off',
    'aria-label': input.label,
    'aria-invalid': refused || undefined,
    'aria-describedby': message ? messageId : undefined,
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const steps = ARROW_STEPS[event.key];
    if (event.key === 'Enter') example.set({});
    if (!steps || !input.nudge) return;
    // Read afresh: text with no answer can still be stepped toward one.
    const typed = input.read(text);
    if (!typed.ok) return;
    event.preventDefault();
    example.set({ [name]: input.nudge(typed.value, event.shiftKey ? steps * 10 : steps, text) });
  };

  const onBlur = (): void => {
    // A message that appeared mid-click would move the target from under the pointer; the pause will show it.
    example.set({}, typing && document.querySelector(':active') ? name : undefined);
  };

  // Loaded by the first refusal or doubt. Without it the message still stands, and shows a form that works.
  const offerRemedies = (element: HTMLElement | null): void => {
    if (element)
      import('./Remedies').then(
        ({ showRemedies }) => showRemedies(element, example, name),
        () => {},
      );
  };

  return (
    <>
      <label class={`field q-${input.symbol ?? 'other'}`}>
        {before}
        <span class={input.options ? 'field-box field-choice' : 'field-box'} data-text={chosen?.[1] ?? text}>
          {input.options ? (
            <select {...control} onChange={(event) => example.set({ [name]: event.currentTarget.value })}>
              {[...input.options, ...(chosen ? [] : [[text, text]])].map(([value, label]) => (
                <option value={value}>{label}</option>
              ))}
            </select>
          ) : (
            <input
              {...control}
              type="text"
              inputMode={input.keypad ? 'decimal' : 'text'}
              autocapitalize="off"
              enterKeyHint="done"
              spellcheck={false}
              onInput={(event) => example.set({ [name]: event.currentTarget.value }, name)}
              onBlur={onBlur}
              onKeyDown={onKeyDown}
            />
          )}
        </span>
        {after}
      </label>
      {today && (
        <span class="field-today needs-script">
          {' '}
          <button type="button" class="quiet" onClick={() => example.set({ [name]: today() })}>
            (use today)
          </button>
        </span>
      )}
      {message && (
        <FieldMessage id={messageId} reading={reading} keepsDollars={example.definition.keepsDollars}>
          {(refused || reading.instead) && <span class="field-remedies" ref={offerRemedies} />}
        </FieldMessage>
      )}
    </>
  );
}

Field.watches = ({ example, name }: PartProps<{ name: string }>): unknown[] => [
  example.texts[name],
  example.readings[name],
  example.typing === name,
  // A refusal's remedies depend on the other fields too.
  example.readings[name]?.ok || example.texts,
];
