import type { JSX } from 'preact';
import { hasSlider } from '../../kit/inputs/input';
import { fieldTexts, readField } from '../../kit/example/evaluate';
import type { PartProps } from '../runtime/example';

export function Sliders({ example, only }: PartProps<{ only?: string[] }>): JSX.Element {
  const { definition, texts, worked } = example;
  const release = (): void => example.drag();
  return (
    <>
      {Object.entries(definition.inputs).map(([name, input]) => {
        if (!hasSlider(input) || only?.includes(name) === false || input.usedWhen?.(texts) === false)
          return null;
        const typed = texts[name] ?? '';
        const reading = readField(input, typed);
        const value = reading.ok ? reading.value : worked.values[name];
        const track = input.track?.(value, worked.values);
        const [min, max, step] = track?.range ?? input.slider ?? [];
        const shown = (input.units?.(typed) ?? ['', '']).join(typed);
        const slide = (position: string): void =>
          example.drag(fieldTexts(definition, { ...texts, [name]: track?.textAt(position) ?? position }));
        return (
          <label class={`slider q-${input.symbol ?? 'other'}`}>
            <span>{input.label}</span>
            <input
              type="range"
              autocomplete="off"
              min={min}
              max={max}
              step={step}
              value={track?.at ?? input.write(value)}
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
