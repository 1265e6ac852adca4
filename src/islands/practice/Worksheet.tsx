import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { writeSeed } from '../../practice/generate/seed';
import { versionName } from '../../practice/generate/worksheet';
import {
  readSheet,
  readSheetLink,
  type SheetPlan,
  writeSheetLink,
} from '../../practice/links/worksheet-link';
import { updateAddress } from '../runtime/address';
import { copyText, markScrollers } from '../runtime/dom';
import { Handout } from './Handout';
import { WorksheetForm, type TopicTitles } from './WorksheetForm';
import { useVersions, type Versions } from './use-versions';

function statusText(plan: SheetPlan | undefined, { status }: Versions): string {
  if (!plan) return 'No sheet yet: see the message above.';
  if (status === 'failed') return 'The questions did not load. Check your connection, and reload the page.';
  if (status === 'working') return 'Working…';
  const { count, versions, topics } = plan;
  const leftOut = topics.length > count ? ` Each topic needs a question: ask for ${topics.length}.` : '';
  return `${count} question${count === 1 ? '' : 's'}${versions === 1 ? '' : `, ${versions} versions`}.${leftOut}`;
}

export function Worksheet({ titles }: { titles: TopicTitles }): JSX.Element {
  const [texts, setTexts] = useState(() => readSheetLink(new URLSearchParams(location.search)));
  const { plan, problems } = useMemo(() => readSheet(texts, Object.keys(titles)), [texts]);
  const versions = useVersions(plan);
  const isReady = versions.status === 'done';

  useLayoutEffect(() => updateAddress((params) => writeSheetLink(texts, params)), [texts]);
  useEffect(() => void document.fonts.ready.then(() => markScrollers(document.body)), [versions]);

  const link = new URL(`?${writeSheetLink(texts)}`, location.href).href.replaceAll('%2C', ',');
  const [only = '', second] = plan?.topics ?? [];
  const title = plan?.title || (!second && titles[only]) || 'Compound interest';

  return (
    <>
      <div class="worksheet-controls">
        <WorksheetForm
          {...{ titles, texts, problems }}
          set={(changes) => setTexts({ ...texts, ...changes })}
        />
        <div class="button-row">
          <button type="button" class="primary" disabled={!isReady} onClick={() => print()}>
            Print
          </button>
          <button type="button" disabled={!plan} onClick={(event) => copyText(link, event.currentTarget)}>
            Copy link
          </button>
          <span class="aside" role="status">
            {statusText(plan, versions)}
          </span>
        </div>
      </div>
      <div data-handouts data-ready={isReady ? '' : undefined}>
        {plan &&
          versions.sheets.map((questions, index) => (
            <Handout
              {...{ title, questions }}
              seed={writeSeed(plan.seed)}
              version={plan.versions > 1 ? versionName(index) : undefined}
              typesets={versions.typesets}
            />
          ))}
      </div>
    </>
  );
}
