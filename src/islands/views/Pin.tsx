import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type calculator from '../../topics/saving-toward-a-goal/calculator/definition';
import { pinInput, pinText } from '../../topics/saving-toward-a-goal/calculator/pin';
import { fieldTexts } from '../../kit/example/evaluate';
import { announce } from '../runtime/dom';
import type { ViewProps } from '../runtime/example';

/** Keeps the calculator's scenario for comparing with the next. The comparison itself is a table of the example. */
export default function Pin({ example }: ViewProps<typeof calculator>): JSX.Element {
  const { definition, texts, current, set } = example;
  const pinButton = useRef<HTMLButtonElement>(null);
  const { pin } = texts;
  const reading = pinInput.read(pin);
  const messageId = `${definition.id}-pin-message`;

  const keep = (): void => {
    if (current) set({ pin: pinText(texts) });
    announce(current ? 'Pinned. Change a number to compare.' : 'There is no answer to pin yet.');
  };
  const remove = (): void => {
    set({ pin: '' });
    // The pressed button goes away with the pin.
    pinButton.current?.focus();
  };

  return (
    <div class="pin needs-script">
      {!reading.ok && (
        <p>
          <input
            class="control"
            name="pin"
            readOnly
            value={pin}
            aria-label={pinInput.label}
            aria-invalid="true"
            aria-describedby={messageId}
          />
          <span id={messageId} class="field-message refusal">
            {reading.message}
          </span>
        </p>
      )}
      <div class="button-row">
        <button ref={pinButton} type="button" aria-disabled={!current} onClick={keep}>
          {pin ? 'Pin this' : 'Pin to compare'}
        </button>
        {pin && reading.ok && (
          <button
            type="button"
            aria-disabled={!current}
            onClick={() =>
              current && set(fieldTexts(definition, { ...reading.value.given, pin: pinText(texts) }))
            }
          >
            Swap
          </button>
        )}
        {pin && (
          <button type="button" onClick={remove}>
            Remove pin
          </button>
        )}
      </div>
    </div>
  );
}
