import type { ComponentChildren, JSX } from 'preact';
import type { Reading } from '../../numbers/reading';

interface Props {
  id: string;
  reading: Reading<unknown>;
  keepsDollars?: boolean | undefined;
  /** Buttons that mend the text. */
  children?: ComponentChildren;
}

/** A refusal, or a note with something to offer, stands below its field's line. Any other note is an aside within it. */
export function FieldMessage({ id, reading, keepsDollars, children }: Props): JSX.Element {
  const mark = reading.ok && reading.foreignMark;
  if (reading.ok && !mark && !reading.instead)
    return (
      <span id={id} class="field-note">
        {` (${reading.note?.replace(/(^|\. )Read/g, (_, stop) => `${stop && '; '}read`).replace(/\.$/, '')})`}
      </span>
    );

  const offerCurrency = (element: HTMLElement | null): void => {
    // An embed's currency is its author's choice, and the build must not bundle code that needs a page.
    if (!import.meta.env.IS_EMBED && !import.meta.env.SSR && element && mark)
      import('../book/CurrencyOffer').then(
        ({ showOffer }) => showOffer(element, mark),
        () => {},
      );
  };
  return (
    <span id={id} class={reading.ok ? 'field-message' : 'field-message refusal'}>
      {reading.ok ? reading.note : reading.message}
      {mark && !keepsDollars && <span class="field-remedies" ref={offerCurrency} />}
      {children}
    </span>
  );
}
