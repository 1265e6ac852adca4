import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { fromDollars } from '../../../numbers/dollar-text';
import { freshSeed, writeSeed } from '../../../practice/drawing/seed';
import {
  type AssignmentTexts,
  MOST_ASKS,
  readAssignment,
  readAssignmentLink,
  writeAssignmentLink,
} from '../../../classroom/assignment/assignment-link';
import { MOST_QUESTIONS, type Offered, topicsIn } from '../../../practice/links/selection-link';
import { updateAddress } from '../../runtime/address';
import { Problem, TextField } from '../setup/controls';
import { NumberFields } from '../setup/NumberFields';
import { TopicPicker } from '../setup/TopicPicker';
import { HomeworkLinks } from './HomeworkLinks';
import { OwnQuestion } from './OwnQuestion';

interface Props {
  offered: Offered;
  /** Titles by id. */
  examples: Record<string, string>;
}

function linkedTexts(): AssignmentTexts {
  const texts = readAssignmentLink(new URLSearchParams(location.search));
  return { ...texts, seed: texts.seed || writeSeed(freshSeed()) };
}

export function SetHomework({ offered, examples }: Props): JSX.Element {
  const [texts, setTexts] = useState(linkedTexts);
  const { plan, problems } = useMemo(() => readAssignment(texts, offered), [texts]);
  // An editor holds what is being typed in it, so it must stay with its question when another is removed.
  const [keys, setKeys] = useState(() => texts.asks.map((_, index) => index));
  const picker = useRef<HTMLSelectElement>(null);

  useLayoutEffect(() => {
    updateAddress((params) => {
      for (const name of [...params.keys()])
        if (name !== 'currency' && name !== 'notation') params.delete(name);
      for (const [name, text] of new URLSearchParams(writeAssignmentLink(texts))) params.append(name, text);
    });
  }, [texts]);

  const set = (changes: Partial<AssignmentTexts>): void => setTexts((before) => ({ ...before, ...changes }));
  const setup = { texts, problems, set };
  const add = (): void => {
    set({ asks: [...texts.asks, `${picker.current?.value}//vary`] });
    setKeys([...keys, Math.max(-1, ...keys) + 1]);
  };
  const change = (at: number, text: string): void =>
    setTexts((before) => ({ ...before, asks: before.asks.map((ask, index) => (index === at ? text : ask)) }));
  const remove = (at: number): void => {
    set({ asks: texts.asks.filter((_, index) => index !== at) });
    setKeys(keys.filter((_, index) => index !== at));
    picker.current?.focus();
  };

  return (
    <>
      <form class="setup" onSubmit={(event) => event.preventDefault()}>
        <TopicPicker {...setup} offered={offered} />
        <NumberFields {...setup}>
          {topicsIn(texts).length > 0 && (
            <TextField {...setup} name="count" label={`Questions, up to ${MOST_QUESTIONS}`} isWhole />
          )}
        </NumberFields>
        <p class="aside">The seed and each student’s name pick that student’s numbers.</p>

        <h2>Questions of your own</h2>
        <p>
          Turn any example into a question, with your numbers. These come after the topics’ questions, or
          stand alone.
        </p>
        {texts.asks.map((text, index) => (
          <OwnQuestion
            key={keys[index]}
            text={text}
            change={(next) => change(index, next)}
            remove={() => remove(index)}
          />
        ))}
        <Problem name="asks" problem={problems.asks} />
        <div class="button-row">
          <select ref={picker} class="control" aria-label="Example to add">
            {Object.entries(examples).map(([id, title]) => (
              <option value={id}>{fromDollars(title)}</option>
            ))}
          </select>
          <button type="button" disabled={texts.asks.length >= MOST_ASKS} onClick={add}>
            Add a question
          </button>
          {texts.asks.length >= MOST_ASKS && <span class="aside">The most is {MOST_ASKS}.</span>}
        </div>
      </form>
      <h2>The link</h2>
      {plan ? <HomeworkLinks assignment={plan} /> : <p>No link yet: see the message above.</p>}
    </>
  );
}
