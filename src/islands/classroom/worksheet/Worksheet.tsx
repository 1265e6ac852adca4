import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { writeSeed } from '../../../practice/drawing/seed';
import { versionName } from '../../../practice/drawing/worksheet';
import { writeAssignmentLink } from '../../../classroom/assignment/assignment-link';
import { type Offered, titleOf } from '../../../practice/links/selection-link';
import {
  readSheet,
  readSheetLink,
  type SheetPlan,
  writeSheetLink,
} from '../../../practice/links/worksheet-link';
import { updateAddress } from '../../runtime/address';
import { copyText, markScrollers } from '../../runtime/dom';
import { Handout } from './Handout';
import { QuestionFiles } from './QuestionFiles';
import { WorksheetForm } from './WorksheetForm';
import { useVersions, type Versions } from './use-versions';
import { pageLink } from '../page-link';

function statusText(plan: SheetPlan | undefined, { status }: Versions): string {
  if (!plan) return 'No sheet yet: see the message above.';
  if (status === 'failed') return 'The questions did not load. Check your connection, and reload the page.';
  if (status === 'working') return 'Working…';
  const { count, versions, topics } = plan;
  const leftOut = topics.length > count ? ` Each topic needs a question: ask for ${topics.length}.` : '';
  return `${count} question${count === 1 ? '' : 's'}${versions === 1 ? '' : `, ${versions} versions`}.${leftOut}`;
}

export function Worksheet({ offered }: { offered: Offered }): JSX.Element {
  const [texts, setTexts] = useState(() => readSheetLink(new URLSearchParams(location.search)));
  const { plan, problems } = useMemo(() => readSheet(texts, offered), [texts]);
  const versions = useVersions(plan);
  const isReady = versions.status === 'done';

  useLayoutEffect(() => updateAddress((params) => writeSheetLink(texts, params)), [texts]);
  useEffect(() => void document.fonts.ready.then(() => markScrollers(document.body)), [versions]);

  const link = pageLink(`/worksheet/?${writeSheetLink(texts)}`);
  const homework = pageLink(`/assignment/new/?${writeAssignmentLink({ ...texts, asks: [] })}`);
  const title = plan ? titleOf(plan, offered) : '';
  const seed = plan ? writeSeed(plan.seed) : '';

  return (
    <>
      <div class="worksheet-controls">
        <WorksheetForm
          {...{ offered, texts, problems }}
          set={(changes) => setTexts({ ...texts, ...changes })}
        />
        <div class="button-row">
          <button type="button" class="primary" disabled={!isReady} onClick={() => print()}>
            Print
          </button>
          <button type="button" disabled={!plan} onClick={(event) => copyText(link, event.currentTarget)}>
            Copy link
          </button>
          <a class="button" href={homework}>
            Set as homework
          </a>
          <span class="aside" role="status">
            {statusText(plan, versions)}
          </span>
        </div>
        <QuestionFiles {...{ title, seed }} sheets={isReady ? versions.sheets : undefined} />
      </div>
      <div data-handouts data-ready={isReady ? '' : undefined}>
        {plan &&
          versions.sheets.map((questions, index) => (
            <Handout
              {...{ title, seed, questions }}
              isCompact={plan.layout === 'compact'}
              version={plan.versions > 1 ? versionName(index) : undefined}
              typesets={versions.typesets}
            />
          ))}
      </div>
    </>
  );
}
