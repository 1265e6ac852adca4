import type { JSX } from 'preact';
import type { Choice } from '../../kit/questions/question';

/** Text in which "^20" and "^(1/6)" are set as exponents. */
export function WithPowers({ text }: { text: string }): JSX.Element {
  const parts = text.split(/\^(\((?:[^()]|\([^()]*\))*\)|−?\d+(?:[,.]\d+)*)/);
  return (
    <>
      {parts.map((part, index) =>
        index % 2 ? (
          <sup>
            <span class="visually-hidden"> to the power </span>
            {part.replace(/^\((.*)\)$/, '$1')}
          </sup>
        ) : (
          part
        ),
      )}
    </>
  );
}

/** A line of working has its sum under its title. */
function ChoiceText({ text }: { text: string }): JSX.Element {
  const [, title, rest = text] = /^([^:]+:)( .+)$/.exec(text) ?? [];
  return (
    <span>
      {title && <span class="choice-title">{title}</span>}
      <WithPowers text={rest} />
    </span>
  );
}

interface Props {
  choices: Choice[];
  legend: string;
  /** The letter chosen at first. */
  chosen?: string | undefined;
  describedBy?: string | undefined;
  onInput?(letter: string): void;
}

/** Radio buttons named "answer", whose values are the letters. Give each question a form of its own. */
export function Choices({ choices, legend, chosen, describedBy, onInput }: Props): JSX.Element {
  return (
    <fieldset class="practice-choices" aria-describedby={describedBy}>
      <legend class="practice-instruction">{legend}</legend>
      {choices.map(({ key, text }) => (
        <label>
          <input
            type="radio"
            name="answer"
            value={key}
            defaultChecked={key === chosen}
            onChange={() => onInput?.(key)}
          />
          <b>{key}</b> <ChoiceText text={text} />
        </label>
      ))}
    </fieldset>
  );
}
