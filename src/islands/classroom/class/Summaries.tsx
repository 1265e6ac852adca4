import type { JSX } from 'preact';
import type { Paper } from '../../../classroom/assignment/paper';
import { commonSlips, countOf, type Result, type Standing } from '../../../classroom/assignment/results';
import type { Offered } from '../../../practice/links/selection-link';
import { withStop } from '../../../classroom/full-stop';
import { WithPowers } from '../../practice/Choices';
import { sitePath } from '../../runtime/site-path';
import { STANDINGS } from './Students';

const MOST_SLIPS = 5;

export function Slips({ results }: { results: Result[] }): JSX.Element {
  const slips = commonSlips(results).slice(0, MOST_SLIPS);
  return (
    <>
      <h3>The most common slips</h3>
      {!slips.length && <p>No answer matches a known slip.</p>}
      <ol class="class-slips">
        {slips.map(({ id, name, students, questions, advice, step }) => (
          <li data-slip={id}>
            <strong>{withStop(name)}</strong> {students} student{students > 1 && 's'}, on question
            {questions.length > 1 && 's'} {questions.join(', ')}.
            <p class="aside">
              One student’s feedback: <WithPowers text={advice} />
            </p>
            {/* In a new tab, because open files would not survive the way back. */}
            <a href={sitePath(step.path)} target="_blank">
              Reteach: {step.title}
            </a>
          </li>
        ))}
      </ol>
    </>
  );
}

export function ByQuestion({
  results,
  slots,
  offered,
}: {
  results: Result[];
  slots: Paper['slots'];
  offered: Offered;
}): JSX.Element {
  return (
    <>
      <h3 id="by-question">How each question went</h3>
      <div class="class-scroll" role="region" aria-labelledby="by-question" tabIndex={0}>
        <table class="class-questions">
          <thead>
            <tr>
              {['Question', ...Object.values(STANDINGS)].map((words) => (
                <th scope="col">{words}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {slots.map(({ topic, name }, index) => (
              <tr>
                <th scope="row">
                  {index + 1}. {name} <span class="aside">{topic ? offered[topic]?.title : 'Your own'}</span>
                </th>
                {(Object.keys(STANDINGS) as Standing[]).map((standing) => (
                  <td>
                    {countOf(
                      results.map(({ marked }) => marked[index]),
                      standing,
                    )}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}
