import { refuse } from '../../numbers/typed-text';
import { freshSeed, quoted, writeSeed } from '../drawing/seed';
import { readWhole } from './practice-link';
import { gathered, type Offered, type PlanReading, readSelection, type Selection } from './selection-link';

export const MOST_VERSIONS = 8;

export interface SheetPlan extends Selection {
  versions: number;
  title: string;
  key: boolean;
  layout: 'roomy' | 'compact';
}

/** What the link and the form hold. A bad value stays here, to be shown with its reason. */
export type SheetTexts = Record<keyof SheetPlan, string>;

/** Public, like every default. These are left out of a link. */
const QUIET_DEFAULTS: Partial<SheetTexts> = {
  kinds: '',
  versions: '1',
  title: '',
  key: '0',
  layout: 'roomy',
};

export function readSheetLink(params: URLSearchParams): SheetTexts {
  const topics = params.get('kinds') ? '' : 'the-formula';
  const defaults = { topics, count: '10', seed: writeSeed(freshSeed()), ...QUIET_DEFAULTS };
  return Object.fromEntries(
    Object.entries(defaults).map(([name, text]) => [name, params.get(name) ?? text]),
  ) as SheetTexts;
}

export function writeSheetLink(texts: SheetTexts, params = new URLSearchParams()): URLSearchParams {
  for (const [name, text] of Object.entries(texts)) {
    if (text === QUIET_DEFAULTS[name as keyof SheetTexts]) params.delete(name);
    else params.set(name, text);
  }
  return params;
}

export function readSheet(texts: SheetTexts, offered: Offered): PlanReading<SheetPlan> {
  const { key, layout } = texts;
  return gathered<SheetPlan>({
    ...readSelection(texts, offered),
    versions: readWhole(texts.versions, 'The number of versions', MOST_VERSIONS),
    key: /^[01]$/.test(key)
      ? { ok: true, value: key === '1' }
      : refuse(`The link has key=${quoted(key)}. Use key=1 for the answer key, or choose here.`),
    layout:
      layout === 'roomy' || layout === 'compact'
        ? { ok: true, value: layout }
        : refuse(`The link has layout=${quoted(layout)}. Use layout=compact, or choose here.`),
  });
}
