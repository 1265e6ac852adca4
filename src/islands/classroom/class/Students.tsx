import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Paper } from '../../../classroom/assignment/paper';
import { countOf, type Result, type Standing } from '../../../classroom/assignment/results';
import { stopAfter, withStop } from '../../../classroom/full-stop';
import { WithPowers } from '../../practice/Choices';

export const STANDINGS: Record<Standing, string> = {
  first: 'Right first time',
  later: 'Right later',
  wrong: 'Wrong',
  blank: 'Not answered',
};

function Row({ result, open }: { result: Result; open(key: string): void }): JSX.Element {
  const { id, key, receipt, marked } = result;
  // Kept between renders, so that each new batch of a large class costs only its own rows.
  return useMemo(
    () => (
      <tr role="row" data-student={receipt.name}>
        <th role="rowheader">
          <button type="button" class="quiet" onClick={() => open(key)}>
            <bdi>{receipt.name}</bdi>
          </button>
        </th>
        <td role="cell" class="class-score">
          {countOf(marked, 'first', 'later')}/{marked.length}
        </td>
        {marked.map(({ standing }) => (
          <td role="cell" data-standing={standing}>
            {STANDINGS[standing]}
          </td>
        ))}
      </tr>
    ),
    [id],
  );
}

function StudentWork({ result: { key, receipt, marked } }: { result: Result }): JSX.Element {
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => heading.current?.focus(), [key]);
  return (
    <section class="student-work">
      <h3 ref={heading} tabIndex={-1}>
        The work of <bdi>{receipt.name}</bdi>
      </h3>
      <ol>
        {marked.map(({ text, standing, first, last, answer, slips }) => (
          <li>
            <WithPowers text={text} />
            <p>
              <strong>{STANDINGS[standing]}.</strong>{' '}
              {first && (
                <>
                  Answered <code>{first}</code>
                  {last !== first && (
                    <>
                      , then <code>{last}</code>
                    </>
                  )}
                  {stopAfter(last)}{' '}
                </>
              )}
              {slips.map(({ name }) => `${withStop(name)} `)}
              <span class="aside">
                The answer: <WithPowers text={answer} />
              </span>
            </p>
          </li>
        ))}
      </ol>
    </section>
  );
}

export function Students({ results, slots }: { results: Result[]; slots: Paper['slots'] }): JSX.Element {
  const [opened, open] = useState<string>();
  const shown = results.find(({ key }) => key === opened);
  return (
    <>
      <h3 id="students">Students by question</h3>
      <p class="class-legend aside">
        {Object.entries(STANDINGS).map(([standing, words]) => (
          <span data-standing={standing}>{words}</span>
        ))}
        <span>Press a name to see the work.</span>
      </p>
      <div class="class-scroll" role="region" aria-labelledby="students" tabIndex={0}>
        {/* Safari forgets a table that is not displayed as one, unless its parts have roles. */}
        <table role="table" class="class-grid" style={`--questions: ${slots.length}`}>
          <thead>
            <tr role="row">
              <th role="columnheader">Student</th>
              <th role="columnheader" class="class-score">
                Right
              </th>
              {slots.map(({ name }, index) => (
                <th role="columnheader" title={name}>
                  {index + 1}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {results.map((result) => (
              <Row key={result.key} {...{ result, open }} />
            ))}
          </tbody>
        </table>
      </div>
      {shown && <StudentWork result={shown} />}
    </>
  );
}
