import type { Notation } from '../../kit/example/book';
import { reword } from '../../kit/subjects/notations/reword';
import { withVariants } from '../../kit/subjects/notations/slots';
import { SHEET_ID } from '../../kit/subjects/notations/usage';
import { fromDollars } from '../../numbers/dollar-text';
import { findAll } from '../runtime/dom';
import type { Typeset } from '../runtime/example';
import { loadNotated } from './load-notated';
import { chosen } from './chosen';

const NOT_LOADED =
  'Your notation did not load, so this is in the site’s letters. Reload the page to try again.';
const NOT_COVERED = 'Bonds are worked in the site’s letters, whatever the notation.';

const BESIDE_OURS: Record<Notation, string> = {
  business:
    'Our P is your PV, A is FV, r is j, n is m and N is n, so your formula is FV = PV(1 + i)ⁿ. A payment is PMT, and our m payments a year become p.',
  school:
    'Our r is your R/100, t is your n and I is C.I. Our n counts the compoundings in a year, so half-yearly your formula is A = P(1 + R/200)²ⁿ.',
};

function noteOf(text: string): HTMLElement {
  const note = document.createElement('p');
  note.className = 'aside';
  note.dataset.notationNote = '';
  note.textContent = text;
  return note;
}

async function typesetIn(notation: Notation, id: string, ours: Typeset): Promise<Typeset> {
  const notated = await loadNotated(notation, id).catch(() => undefined);
  if (!notated) return Object.assign(ours, { note: notated === null ? NOT_COVERED : NOT_LOADED });
  const theirs: Typeset = (formula, slot) => withVariants(notated.templates[formula] ?? '', slot);
  theirs.reword = (text) => reword(text, notated.wording);
  return theirs;
}

async function rewriteSheet(notation: Notation, sheet: Element): Promise<void> {
  const notated = await loadNotated(notation, SHEET_ID).catch(() => undefined);
  if (!notated) return sheet.before(noteOf(NOT_LOADED));
  findAll(document, 'main .display-math, main .inline-math').forEach((formula, place) => {
    const html = notated.templates[place];
    if (html) formula.innerHTML = fromDollars(html);
  });
  for (const words of findAll(document, '[data-notations]'))
    words.hidden = !words.dataset.notations?.includes(notation);
}

/** The note follows the first formula: that is where it is wanted, and the top of the page does not move. */
function annotateLesson(notation: Notation, lesson: Element): void {
  const first = [...lesson.children].find((child) => child.querySelector('math'));
  first?.after(
    noteOf(
      `Lessons teach in the site’s letters. ${BESIDE_OURS[notation]} Example pages, practice pages and keys use yours, except for bonds.`,
    ),
  );
}

export function applyNotation(notation: Notation): void {
  const lesson = document.querySelector('main.lesson');
  const sheet = document.querySelector('.formula-sheet');
  if (lesson) annotateLesson(notation, lesson);
  else if (sheet) void rewriteSheet(notation, sheet);
  else chosen.typeset = (id, ours) => typesetIn(notation, id, ours);
}
