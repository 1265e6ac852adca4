import { useEffect, useState } from 'preact/hooks';
import type { Question } from '../../../kit/questions/question';
import { narrowed, versionsOf } from '../../../practice/drawing/worksheet';
import type { SheetPlan } from '../../../practice/links/worksheet-link';
import { loadFormulas } from '../../practice/load-formulas';
import { loadTopic } from '../../../catalog/practice';
import type { Typesets } from './Handout';

export interface Versions {
  sheets: Question[][];
  /** Present on a key. */
  typesets?: Typesets | undefined;
  status: 'working' | 'done' | 'failed';
}

const NONE_YET: Versions = { sheets: [], status: 'working' };

/** Lets the browser take a key press and paint. */
const breathe = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

async function typesetsFor(questions: Question[]): Promise<Typesets> {
  const ids = new Set(questions.map(({ worked }) => worked.definition.id));
  return Object.fromEntries(await Promise.all([...ids].map(async (id) => [id, await loadFormulas(id)])));
}

/** Makes a plan's questions a few at a time, since hundreds of mortgages at once would freeze the page. */
export function useVersions(plan: SheetPlan | undefined): Versions {
  const [made, setMade] = useState({ ...NONE_YET, request: '' });
  // The title and the layout change no question.
  const request = JSON.stringify({ ...plan, title: '', layout: '' });

  useEffect(() => {
    let isWanted = true;
    const make = async ({ topics, kinds, count, seed, versions, key }: SheetPlan): Promise<void> => {
      const loaded = await Promise.all(topics.map(loadTopic));
      const questions = versionsOf(
        loaded.map((topic) => narrowed(topic, kinds)),
        count,
        seed,
      );
      let shown = NONE_YET;
      while (isWanted && shown.status === 'working') {
        const sheet: Question[] = [];
        while (isWanted && sheet.length < count) {
          if (sheet.push(questions.next().value) % 5 === 0) await breathe();
        }
        const sheets = [...shown.sheets, sheet];
        const typesets = shown.typesets ?? (key ? await typesetsFor(sheet) : undefined);
        shown = { sheets, typesets, status: sheets.length < versions ? 'working' : 'done' };
        if (isWanted) setMade({ ...shown, request });
      }
    };
    if (plan) make(plan).catch(() => isWanted && setMade({ sheets: [], status: 'failed', request }));
    return () => void (isWanted = false);
  }, [request]);

  // Questions made for other settings must not pass for these.
  return made.request === request ? made : NONE_YET;
}
