import type { JSX } from 'preact';

/** What a control needs to point at its `Problem`. */
export function problemId(name: string, problem: string | undefined): string | undefined {
  return problem && `${name}-problem`;
}

export function Problem({
  name,
  problem,
}: {
  name: string;
  problem: string | undefined;
}): JSX.Element | null {
  return problem ? (
    <p id={problemId(name, problem)} class="refusal-note" role="alert">
      {problem}
    </p>
  ) : null;
}

/** A form's texts, as its link holds them, and what is wrong with each. */
export interface Setup<Name extends string> {
  texts: Record<Name, string>;
  problems: Partial<Record<Name, string>>;
  set(changes: Partial<Record<Name, string>>): void;
}

type Props<Name extends string> = Setup<Name> & { name: Name; label: string };

const change = <Name extends string>(name: Name, text: string): Partial<Record<Name, string>> =>
  ({ [name]: text }) as Record<Name, string>;

/** Its `Problem` goes below the row of fields, where there is room. */
export function TextField<Name extends string>(props: Props<Name> & { isWhole?: boolean }): JSX.Element {
  const { name, label, texts, problems, set, isWhole } = props;
  return (
    <label class={`setup-field-${name}`}>
      {label}
      <input
        class="control"
        type="text"
        name={name}
        value={texts[name]}
        inputMode={isWhole ? 'numeric' : 'text'}
        autocomplete="off"
        aria-invalid={problems[name] ? true : undefined}
        aria-describedby={problemId(name, problems[name])}
        onInput={(event) => set(change(name, event.currentTarget.value))}
      />
    </label>
  );
}

export function Radios<Name extends string>(
  props: Props<Name> & { options: [string, string][] },
): JSX.Element {
  const { name, label, texts, problems, set, options } = props;
  return (
    <>
      <fieldset class="setup-row" aria-describedby={problemId(name, problems[name])}>
        <legend>{label}</legend>
        {options.map(([value, words]) => (
          <label>
            <input
              type="radio"
              {...{ name, value }}
              checked={texts[name] === value}
              onChange={() => set(change(name, value))}
            />
            {words}
          </label>
        ))}
      </fieldset>
      <Problem name={name} problem={problems[name]} />
    </>
  );
}
