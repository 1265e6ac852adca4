import { render } from 'preact';
import { fixesFor } from '../../kit/example/fixes';
import type { Texts } from '../../kit/inputs/input';
import type { Example } from '../runtime/example';
import { ExampleButton } from './ExampleButton';

/** Fills the message of a refusal or a doubt with its one-tap fixes, and its link to an example that can answer. */
export function showRemedies(element: HTMLElement, example: Example, name: string): void {
  const { definition, readings, texts } = example;
  const reading = readings[name];
  if (!reading) return;
  const link = !reading.ok && (reading.link ?? definition.inputs[name]?.link?.(reading, texts));

  const apply = (changes: Texts, event: MouseEvent): void => {
    // The button is about to go, so a key press returns to the field. After a tap that would only raise the keyboard.
    if (!event.detail) element.parentElement?.parentElement?.querySelector<HTMLElement>('[name]')?.focus();
    example.set(changes);
  };

  render(
    <>
      {fixesFor(definition, texts, name, reading).map(({ label, changes }) => (
        <button type="button" onClick={(event) => apply(changes, event)}>
          {label}
        </button>
      ))}
      {link && <ExampleButton {...link} />}
    </>,
    element,
  );
}
