import type { JSX } from 'preact';
import { inLetters, type PartProps } from '../runtime/example';
import { Formula } from './Formula';

/** `from` and `to` cut the list as `slice` does, for a lesson that shows it in two parts. */
export function Steps({
  example: { definition, worked, typeset },
  from = 0,
  to,
}: PartProps<{ from?: number; to?: number }>): JSX.Element {
  return (
    <>
      {typeset.note && <p class="aside">{typeset.note}</p>}
      <ol class="steps" start={from + 1} style={from ? `counter-reset:step ${from}` : undefined}>
        {worked.outcome.steps.slice(from, to).map((step, index) => {
          const anchor = `${definition.id}-step-${from + index + 1}`;
          return (
            <li id={anchor} class="step">
              <a class="step-title" href={`#${anchor}`}>
                {step.title}
              </a>
              <p>{inLetters(step.text, typeset)}</p>
              <Formula use={step} worked={worked} typeset={typeset} />
            </li>
          );
        })}
      </ol>
    </>
  );
}
