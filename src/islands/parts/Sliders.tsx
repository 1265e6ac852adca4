import type { JSX } from 'preact';
import { fieldTexts, readField } from '../../examples/model/evaluate';
import type { PartProps } from '../runtime/example';

export function Sliders({ example }: PartProps): JSX.Element {
  const { definition, texts, worked } = example;
  return (
    <>
      {Object.entries(definition.inputs).map(([name, input]) => {
        if (!input.slider || input.usedWhen?.(texts) === false) return null;
        const [min, max, step] = input.slider;
        const reading = readField(input, texts[name] ?? '');
        const typed = texts[name] ?? '';
        const shown = (input.units?.(typed) ?? ['', '']).join(typed);
        const slide = (text: string): void => example.set(fieldTexts(definition, { ...texts, [name]: text }));
        return (
          <label class={`slider q-${input.symbol ?? 'other'}`}>
            <span>{input.label}</span>
            <input
              type="range"
              autocomplete="off"
              min={min}
              max={max}
              step={step}
              value={input.write(reading.ok ? reading.value : worked.values[name])}
              aria-valuetext={shown}
              onInput={(event) => slide(event.currentTarget.value)}
            />
            <span aria-hidden="true">{shown}</span>
          </label>
        );
      })}
    </>
  );
}
