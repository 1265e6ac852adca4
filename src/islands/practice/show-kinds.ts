import { slipText, standingOf, standingsText, tallyText } from '../../practice/progress/standing';
import { kindIn } from '../../practice/progress/store';
import { readProgress, watchProgress } from './stored-progress';

function fill(parent: Element, selector: string, text: string): void {
  parent.querySelector(selector)?.replaceChildren(text);
}

watchProgress(() => {
  const progress = readProgress();
  for (const list of document.querySelectorAll<HTMLElement>('[data-kinds]')) {
    const records = [...list.querySelectorAll<HTMLElement>('[data-kind]')].map((row) => {
      const record = kindIn(progress, list.dataset.kinds ?? '', row.dataset.kind ?? '');
      row.dataset.standing = standingOf(record);
      fill(row, '.kind-standing', standingOf(record));
      fill(row, '.kind-note', record.tried ? `${tallyText(record)}. ${slipText([record])}` : '');
      return record;
    });
    fill(list, '.kinds-total', standingsText(records));
  }
});
