import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import {
  type Assignment,
  assignmentTexts,
  sizeOf,
  writeAssignmentLink,
} from '../../../classroom/assignment/assignment-link';
import { CopyField } from '../../sharing/CopyField';
import { QrCode } from '../../sharing/QrCode';
import { pageLink } from '../page-link';
import { rememberTitle } from '../class/titles';
import { loadPaper, NOT_LOADED } from '../questions/load-paper';
import { NotLoaded } from '../questions/NotLoaded';
import { useLoaded } from '../../runtime/use-loaded';

export function HomeworkLinks({ assignment }: { assignment: Assignment }): JSX.Element {
  const { asks, count, topics } = assignment;
  useLayoutEffect(() => rememberTitle(assignment), [assignment]);
  // Only a question of the teacher's own can turn out to have no answer.
  const checked = useLoaded(
    JSON.stringify([asks, count]),
    () => loadPaper({ ...assignment, topics: [], count: 0 }),
    NOT_LOADED,
  );
  if (checked === NOT_LOADED) return <NotLoaded />;
  if (checked && !checked.ok) return <p>No link yet: see the message above.</p>;

  const query = writeAssignmentLink(assignmentTexts(assignment));
  const link = pageLink(`/assignment/?${query}`);
  return (
    <div class="share">
      <p>
        {sizeOf(assignment)}.
        {topics.length > count && ` Each topic needs a question: ask for ${topics.length}.`} Give your
        students this link, or the code.
      </p>
      <CopyField label="Link for students" text={link} />
      <QrCode link={link} name="homework" />
      <p>
        <a href={link}>Try it as a student</a>. When the receipts come in, mark them on{' '}
        <a href={pageLink(`/class/?${query}`)}>the class page</a>.
      </p>
      <p class="aside">
        This is for homework, and not for exams. Anyone can type any name, and the site will work out any
        answer.
      </p>
    </div>
  );
}
