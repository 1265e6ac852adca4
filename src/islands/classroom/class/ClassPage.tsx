import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { rowsCsv } from '../../../export/csv';
import { gradebookRows } from '../../../classroom/assignment/results';
import { MOST_RECEIPTS } from '../../../classroom/assignment/roster';
import { writeSeed } from '../../../practice/drawing/seed';
import { readPastedLink, sizeOf } from '../../../classroom/assignment/assignment-link';
import { type Offered, titleOf } from '../../../practice/links/selection-link';
import { sitePath } from '../../runtime/site-path';
import { saveFile } from '../../sharing/save-file';
import { Problem, TextField } from '../setup/controls';
import { readStored, store } from '../../runtime/storage';
import { ByQuestion, Slips } from './Summaries';
import { withStop } from '../../../classroom/full-stop';
import type { Order } from './marking-job';
import { rememberTitle, withTitle } from './titles';
import { Notices } from './Notices';
import { Students } from './Students';
import { type Marking, useMarking } from './use-marking';

const MOST_FILES_NAMED = 5;

function statusText({ sorted, results, status }: Marking): string {
  if (status === 'failed')
    return 'The marking could not be done. Check your connection, and reload the page.';
  if (status === 'working') return 'Marking…';
  if (!sorted || sorted.problem) return '';
  if (results.length)
    return `Marked the work of ${results.length} student${results.length === 1 ? '' : 's'}.`;
  const { damaged, others } = sorted.roster;
  return damaged.length || others.size
    ? 'There is nothing to mark yet.'
    : 'No receipt was found. Each one begins with TAY1-.';
}

export function ClassPage({ offered }: { offered: Offered }): JSX.Element {
  // Kept for this tab alone, so that a reload loses nothing and a shared computer keeps nothing.
  const [pasted, setPasted] = useState(() => readStored('sessionStorage', 'twice-a-year:receipts') ?? '');
  const [files, setFiles] = useState<Order['files']>([]);
  const opened = useRef(0);
  const linkKey = `twice-a-year:class-link:${location.search}` as const;
  const [link, setLink] = useState(
    () =>
      readStored('sessionStorage', linkKey) ??
      (/[?&]seed=/.test(location.search)
        ? new URL(sitePath('/assignment/') + location.search, location.href).href
        : ''),
  );
  const [stamp, setStamp] = useState<string>();
  const linked = useMemo(() => (link.trim() ? readPastedLink(link, offered) : undefined), [link]);
  const linkProblem = linked?.ok === false ? linked.message : undefined;
  useEffect(() => {
    if (linked?.ok && linked.value.title) rememberTitle(linked.value);
  }, [linked]);
  const marking = useMarking(
    useMemo(
      () => ({ offered, pasted, files, stamp, linked: linked?.ok ? linked.value : undefined }),
      [pasted, files, stamp, linked],
    ),
  );
  const { sorted, results, status } = marking;
  const { assignment, slots, roster } = sorted ?? {};

  const paste = (text: string): void => {
    setPasted(text);
    if (!text) setStamp(undefined);
    // If it is too long to keep, a reload must not bring back an older paste as if it were this one.
    if (!store('sessionStorage', 'twice-a-year:receipts', text))
      store('sessionStorage', 'twice-a-year:receipts', null);
  };
  const changeLink = (text: string): void => {
    setLink(text);
    setStamp(undefined);
    store('sessionStorage', linkKey, text);
  };
  const open = (input: HTMLInputElement): void => {
    setFiles([...files, ...Array.from(input.files ?? [], (file) => ({ id: (opened.current += 1), file }))]);
    input.value = '';
  };
  const saveCsv = (): void => {
    const csv = rowsCsv(gradebookRows(results, slots?.length ?? 0));
    saveFile(
      new Blob([csv], { type: 'text/csv' }),
      `homework-${assignment && writeSeed(assignment.seed)}.csv`,
    );
  };

  return (
    <>
      <form class="setup class-form" onSubmit={(event) => event.preventDefault()}>
        <label>
          Receipts, or whole emails that hold them
          <textarea
            class="control receipt"
            name="receipts"
            rows={7}
            value={pasted}
            autocomplete="off"
            spellcheck={false}
            onInput={(event) => paste(event.currentTarget.value)}
          />
        </label>
        <label>
          Or open files: saved emails, documents, a form’s responses or a zip of them
          <input type="file" multiple onChange={(event) => open(event.currentTarget)} />
        </label>
        {files.length > 0 && (
          <p class="aside">
            {files.length > MOST_FILES_NAMED
              ? `${files.length} files are open.`
              : `Open: ${withStop(files.map(({ file }) => file.name).join(', '))}`}{' '}
            <button type="button" class="quiet" onClick={() => setFiles([])}>
              Close the files
            </button>
          </p>
        )}
        <TextField
          name="link"
          label="The assignment’s link (optional)"
          texts={{ link }}
          problems={linkProblem ? { link: linkProblem } : {}}
          set={(changes) => changeLink(changes.link ?? '')}
        />
        <Problem name="link" problem={linkProblem} />
        <p class="aside">
          Up to {MOST_RECEIPTS.toLocaleString('en-US')} receipts at a time. They are marked in this browser,
          and sent nowhere. No homework yet? <a href={sitePath('/assignment/new/')}>Set some</a>.
        </p>
      </form>
      <p class="class-status">
        <span role="status">{statusText(marking)}</span>{' '}
        {status === 'working' && slots && (
          <progress aria-label="Students marked" value={results.length} max={roster?.students.length} />
        )}
      </p>
      {sorted && <Notices sorted={sorted} choose={setStamp} />}
      {assignment && slots && (
        <div data-results data-ready={status === 'done' ? '' : undefined}>
          <h2>
            <bdi>{titleOf(withTitle(assignment), offered)}</bdi>
          </h2>
          <div class="button-row">
            <button
              type="button"
              class="primary"
              data-download="csv"
              disabled={status !== 'done'}
              onClick={saveCsv}
            >
              Download the gradebook CSV
            </button>
            <span class="aside">
              {sizeOf(assignment)}, seed {writeSeed(assignment.seed)}
            </span>
          </div>
          <Students {...{ results, slots }} />
          {status === 'done' && <Slips results={results} />}
          {status === 'done' && <ByQuestion {...{ results, slots, offered }} />}
        </div>
      )}
    </>
  );
}
