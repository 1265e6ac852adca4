import type { Input } from '../../../kit/inputs/input';
import { type FigureKind, figureText } from '../../../kit/example/figure';
import { askableResults, type Case, matters, type Wording } from '../../../classroom/assignment/own-question';
import type { Piece, Story } from '../../../classroom/assignment/story';
import { namesIn, type Sentence, sentencesOf } from './sentences';
import { inCurrencyOf } from '../../../kit/example/book';
import { fromDollars } from '../../../numbers/dollar-text';
import { evaluate } from '../../../kit/example/evaluate';
import { DOLLAR, inCurrency } from '../../../numbers/currency';

// A question is the example's own story, with a blank for one result and no figure for the others. So a new
// example needs nothing of its own.

export const BLANK = '______';

const UNTOLD: Record<FigureKind, string> = {
  money: 'some amount',
  percent: 'some rate',
  years: 'some time',
  count: 'some number',
  factor: 'some number',
  price: 'some price',
};

/** A table of results, and not a schedule. */
const MOST_ROWS = 12;

type ListInput = Input<unknown> & { inWords?(value: unknown): string };

function fieldInWords({ texts, worked: { definition, values } }: Case, name: string): string {
  const input: ListInput | undefined = definition.inputs[name];
  if (!input) return '';
  const text = input.show(values[name]);
  const [before = '', after = ''] = input.units?.(text) ?? [];
  const label = input.options?.find(([value]) => value === texts[name])?.[1];
  const signed = before && /^[-−]/.test(text) ? `−${before}${text.slice(1)}` : before + text;
  return input.inWords?.(values[name]) ?? label ?? signed + after;
}

/** Lists of rows have an editor in place of a field, so they are told in sentences of their own. */
function listsInWords(asked: Case, told: string[]): string[] {
  return Object.entries<ListInput>(asked.worked.definition.inputs).flatMap(([name, input]) =>
    input.inWords && !told.includes(name) && input.usedWhen?.(asked.texts) !== false
      ? `${input.label}: ${fieldInWords(asked, name)}`
      : [],
  );
}

/** A sign that no sentence has by chance. */
const MARK = '\ue000';
const markedWords = new WeakMap<Case['worked'], Case['worked']['outcome']['words'] | undefined>();

/** Whether the example writes an amount into this wording. The text cannot say, as a currency may have no sign. */
function holdsMoney({ worked, texts }: Case, name: string): boolean {
  const marked = (): Case['worked'] | undefined => evaluate(worked.definition, texts).worked;
  if (!markedWords.has(worked))
    markedWords.set(worked, inCurrency({ ...DOLLAR, sign: [MARK, ''] }, marked)?.outcome.words);
  return !!markedWords.get(worked)?.[name]?.includes(MARK);
}

/** Other results, and wording that holds a figure, would do part of the student's work. */
function isWithheld({ kind, value }: Piece, asked: Case, result: string): boolean {
  const { worked, texts } = asked;
  const { results, words } = worked.outcome;
  // "After 25 years" only sets the scene, unless a time or a count is what is asked for.
  const telling = ['count', 'years'].includes(results[result]?.kind ?? '') ? /\d/ : /%/;
  if (kind === 'words') {
    const text = words[value];
    return text === undefined || telling.test(text) || (/\d/.test(text) && holdsMoney(asked, value));
  }
  if (kind !== 'result') return false;
  // An example with no rate to type, such as a savings bond, looks its rates up. A student has to be told them.
  const isLookedUp =
    results[value]?.kind === 'percent' &&
    !Object.values<ListInput>(worked.definition.inputs).some(
      (input) =>
        (input.kind === 'percent' || input.kind === 'number' || input.inWords) &&
        input.usedWhen?.(texts) !== false,
    );
  return value !== result && !isLookedUp;
}

/** Leaves off the clauses after the blank that only go on to other results. */
function trimmed(pieces: Piece[], asked: Case, result: string): Piece[] {
  const blank = pieces.findIndex(({ kind, value }) => kind === 'result' && value === result);
  const next = pieces.findIndex((piece, index) => index > blank && isWithheld(piece, asked, result));
  if (blank < 0 || next < 0) return pieces;
  for (let index = next - 1; index > blank; index -= 1) {
    const piece = pieces[index];
    const kept = piece?.kind === 'text' ? /^(.*?)(?:[,;] | and )/.exec(piece.value)?.[1] : undefined;
    if (kept !== undefined && !pieces.slice(index).some(({ kind }) => kind === 'field'))
      return [...pieces.slice(0, index), { kind: 'text', value: `${kept}.`, when: [] }];
  }
  return pieces;
}

function sentenceInWords({ pieces }: Sentence, asked: Case, result: string): string {
  const { results, words } = asked.worked.outcome;
  const told = trimmed(pieces, asked, result).map((piece, index, all) => {
    const { kind, value } = piece;
    if (kind === 'text') return fromDollars(value);
    if (kind === 'field') return fieldInWords(asked, value);
    const isTold = !isWithheld(piece, asked, result);
    // "Final balance", with nothing before it, is the label of the figure that follows.
    const isLabel = !index && all[1]?.value === ' ' && all[2]?.kind === 'result';
    if (kind === 'words') return isTold ? `${words?.[value]}${isLabel ? ':' : ''}` : '…';
    const figure = results[value];
    if (isTold) return figure && value !== result ? figureText(figure) : BLANK;
    const isCounting = all[index + 1]?.value === ' ' && all[index + 2]?.kind === 'words';
    return UNTOLD[figure?.kind ?? 'money'] + (isCounting ? ' of' : '');
  });
  return told
    .join('')
    .trim()
    .replace(/([^.?!):])$/, '$1.');
}

/** For a result that the story shows only in a table. */
function placeInTable({ worked }: Case, result: string): string | undefined {
  for (const table of Object.values(worked.outcome.tables)) {
    for (let index = 0; table && table.length <= MOST_ROWS && index < table.length; index += 1) {
      const row = table.row(index, index + 1);
      const column = row.findIndex(
        (cell) => typeof cell === 'object' && 'result' in cell && cell.result === result,
      );
      if (column > 0 && typeof row[0] === 'string')
        return `${table.caption}. ${row[0]}, ${table.columns[column]?.replace(/^.(?=[a-z])/, (first) => first.toLowerCase())}: ${BLANK}.`;
    }
  }
  return undefined;
}

const asksFor = (result: string) => (sentence: Sentence) => namesIn(sentence, 'result').includes(result);

/** The results that can be put into words, the story's answer first, each with the sentence that asks for it. */
export function resultsToAsk(story: Story, own: Case): [result: string, sentence: string][] {
  const sentences = sentencesOf(story, own);
  const askable = askableResults(own.worked);
  return [...new Set([...story.main.filter((name) => askable.includes(name)), ...askable])].flatMap(
    (result) => {
      const sentence = sentences.find(asksFor(result));
      const words = inCurrencyOf(own.worked.definition, () =>
        sentence ? sentenceInWords(sentence, own, result) : placeInTable(own, result),
      );
      return words ? [[result, words] as [string, string]] : [];
    },
  );
}

/** Words the teacher's case, and those varied from it. */
export function wordingOf(story: Story, own: Case, result: string): Wording {
  const needed = new Map<string, boolean>();
  const isNeeded = (name: string): boolean =>
    needed.get(name) ?? (needed.set(name, matters(own, name, result)), isNeeded(name));

  return (asked) => {
    const sentences = sentencesOf(story, asked);
    const asking = sentences.find(asksFor(result));
    const at = asking ? sentences.indexOf(asking) : Infinity;
    const hasField = (sentence: Sentence): boolean => namesIn(sentence, 'field').length > 0;
    const lists = listsInWords(
      asked,
      sentences.flatMap((sentence) => namesIn(sentence, 'field')),
    );
    // A sentence between two that set the scene may be what the second refers to.
    const scene = sentences
      .slice(0, at + 1)
      .filter((each) => each.paragraph < story.opening && hasField(each));
    const [start = Infinity, end = 0] = [scene[0]?.paragraph, scene.at(-1)?.paragraph];
    const isInScene = (sentence: Sentence): boolean =>
      sentence.paragraph >= start && sentence.paragraph < end + (namesIn(sentence, 'result').length ? 0 : 1);

    const kept = sentences.filter((sentence, index) => {
      if (index >= at) return index === at || namesIn(sentence, 'field').some(isNeeded);
      const leadsUp = isInScene(sentence) || sentence.paragraph === asking?.paragraph;
      return hasField(sentence) || (leadsUp && !/^\(|…/.test(sentenceInWords(sentence, asked, result)));
    });
    const told = kept.map((sentence) => sentenceInWords(sentence, asked, result));
    if (!asking)
      told.push(placeInTable(asked, result) ?? `Find the ${result.replaceAll('-', ' ')}: ${BLANK}.`);
    // Before the paragraph that asks.
    told.splice(
      kept.findIndex(({ paragraph }) => paragraph === asking?.paragraph),
      0,
      ...lists,
    );
    return told.join(' ');
  };
}
