import type { JSX } from 'preact';
import type { PartProps } from '../runtime/example';
import { Formula } from './Formula';

export function Steps({ example: { definition, worked, typeset } }: PartProps): JSX.Element {
  return (
    <ol class="steps">
      {worked.outcome.steps.map((step, index) => {
        const anchor = `${definition.id}-step-${index + 1}`;
        return (
          <li id={anchor} class="step">
            <a class="step-title" href={`#${anchor}`}>
              {step.title}
            </a>
            <p>{step.text}</p>
            <Formula use={step} worked={worked} typeset={typeset} />
          </li>
        );
      })}
    </ol>
  );
}
