import type { JSX } from 'preact';
import { fieldTexts, readField } from '../../examples/model/evaluate';
import type { PartProps } from '../runtime/example';

export function Sliders({ example, only }: PartProps<{ only?: string[] }>): JSX.Element {
  const { definition, texts, worked } = example;
  const release = (): void => example.drag();
  return (
    <>
      {Object.entries(definition.inputs).map(([name, input]) => {
        if (!input.slider || only?.includes(name) === false || input.usedWhen?.(texts) === false) return null;
        const [min, max, step] = input.slider;
        const reading = readField(input, texts[name] ?? '');
        const typed = texts[name] ?? '';
        const shown = (input.units?.(typed) ?? ['', '']).join(typed);
        const slide = (text: string): void =>
          example.drag(fieldTexts(definition, { ...texts, [name]: text }));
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
              onPointerUp={release}
              onTouchEnd={release}
              onBlur={release}
            />
            <span aria-hidden="true">{shown}</span>
          </label>
        );
      })}
    </>
  );
}
