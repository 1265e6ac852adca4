import type { JSX } from 'preact';
import type { Texts } from '../../../kit/inputs/input';
import type { Definition } from '../../../kit/example/definition';
import type { Evaluation } from '../../../kit/example/evaluate';
import { inCurrencyOf } from '../../../kit/example/book';

interface Props {
  definition: Definition;
  texts: Texts;
  readings: Evaluation['readings'];
  set(changes: Texts): void;
}

/** An example's inputs as a plain form. A list of rows needs the example's own editor. */
export function ExampleFields({ definition, texts, readings, set }: Props): JSX.Element {
  const inUse = Object.entries(definition.inputs).filter(([, input]) => input.usedWhen?.(texts) !== false);
  const fields = inUse.filter(([, { kind }]) => kind !== 'text');
  return (
    <>
      <div class="setup-fields">
        {fields.map(([name, { label, options, units }]) => {
          const value = texts[name] ?? '';
          const unit = inCurrencyOf(definition, () => units?.(value).join('').trim());
          const control = {
            class: 'control',
            value,
            'aria-invalid': !readings[name]?.ok || undefined,
            onInput: (event: Event) => set({ [name]: (event.currentTarget as HTMLInputElement).value }),
          };
          return (
            <label key={name}>
              {label}
              {unit && !label.toLowerCase().includes(unit) && `, ${unit}`}
              {options ? (
                <select {...control}>
                  {options.map(([option, words]) => (
                    <option value={option}>{words}</option>
                  ))}
                </select>
              ) : (
                <input {...control} type="text" autocomplete="off" spellcheck={false} />
              )}
            </label>
          );
        })}
      </div>
      {inUse.some(([, input]) => 'inWords' in input) && (
        <p class="aside">To change the rows, open the example, and press Set as homework under Share.</p>
      )}
    </>
  );
}
