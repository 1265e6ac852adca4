import type { JSX } from 'preact';
import { freshSeed, writeSeed } from '../../practice/generate/seed';
import {
  MOST_QUESTIONS,
  MOST_VERSIONS,
  type SheetTexts,
  topicsIn,
} from '../../practice/links/worksheet-link';

/** Lesson titles by topic, in the order of the lessons. */
export type TopicTitles = Record<string, string>;

interface Props {
  titles: TopicTitles;
  texts: SheetTexts;
  problems: Partial<SheetTexts>;
  set(changes: Partial<SheetTexts>): void;
}

export function WorksheetForm({ titles, texts, problems, set }: Props): JSX.Element {
  const chosen = topicsIn(texts.topics);
  const choose = (isChosen: (id: string) => boolean): void =>
    set({ topics: Object.keys(titles).filter(isChosen).join(',') });

  const describedBy = (name: keyof SheetTexts): string | undefined => problems[name] && `${name}-problem`;
  const problem = (name: keyof SheetTexts): JSX.Element | null =>
    problems[name] ? (
      <p id={describedBy(name)} class="refusal-note" role="alert">
        {problems[name]}
      </p>
    ) : null;

  const field = (name: keyof SheetTexts, label: string): JSX.Element => (
    <label class={`worksheet-field-${name}`}>
      {label}
      <input
        class="control"
        type="text"
        name={name}
        value={texts[name]}
        inputMode={name === 'count' || name === 'versions' ? 'numeric' : 'text'}
        autocomplete="off"
        aria-invalid={problems[name] ? true : undefined}
        aria-describedby={describedBy(name)}
        onInput={(event) => set({ [name]: event.currentTarget.value })}
      />
    </label>
  );

  return (
    <form class="worksheet-form" onSubmit={(event) => event.preventDefault()}>
      <fieldset aria-describedby={describedBy('topics')}>
        <legend>Topics</legend>
        <div class="worksheet-topics">
          {Object.entries(titles).map(([id, title]) => (
            <label>
              <input
                type="checkbox"
                name="topics"
                value={id}
                checked={chosen.includes(id)}
                onChange={({ currentTarget }) =>
                  choose((each) => (each === id ? currentTarget.checked : chosen.includes(each)))
                }
              />
              {title}
            </label>
          ))}
        </div>
        <div class="worksheet-all">
          <button type="button" class="quiet" onClick={() => choose(() => true)}>
            Choose all
          </button>
          <button type="button" class="quiet" onClick={() => choose(() => false)}>
            Choose none
          </button>
        </div>
        {problem('topics')}
      </fieldset>
      <div class="worksheet-fields">
        {field('title', 'Title')}
        {field('count', `Questions, up to ${MOST_QUESTIONS}`)}
        {field('versions', `Versions, up to ${MOST_VERSIONS}`)}
        {field('seed', 'Seed')}
        <button type="button" onClick={() => set({ seed: writeSeed(freshSeed()) })}>
          New numbers
        </button>
      </div>
      <p class="aside">The seed picks the numbers. Versions ask the same things with different ones.</p>
      {(['title', 'count', 'versions', 'seed'] as const).map(problem)}
      <fieldset class="worksheet-views" aria-describedby={describedBy('key')}>
        <legend>Show</legend>
        {['The questions', 'The answer key'].map((label, value) => (
          <label>
            <input
              type="radio"
              name="key"
              value={value}
              checked={texts.key === String(value)}
              onChange={() => set({ key: String(value) })}
            />
            {label}
          </label>
        ))}
      </fieldset>
      {problem('key')}
    </form>
  );
}
