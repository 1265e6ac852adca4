import type { Case } from '../../../classroom/assignment/own-question';
import type { Piece, Story } from '../../../classroom/assignment/story';
import { holds } from '../../runtime/example';

export interface Sentence {
  paragraph: number;
  pieces: Piece[];
}

/** The gap after a sentence. */
const BETWEEN = /([.?!]\)?)\s+(?=[A-Z(]|$)/g;

/** The story's sentences for these numbers. Wording that is a sentence in itself is a comment on the answer, and is left out. */
export function sentencesOf({ paragraphs }: Story, asked: Case): Sentence[] {
  const example = { ...asked, definition: asked.worked.definition, readings: {} };
  const isComment = ({ kind, value }: Piece): boolean =>
    kind === 'words' && /^$|[.?!]$/.test(asked.worked.outcome.words[value] ?? '…');

  return paragraphs.flatMap((all, paragraph) => {
    const sentences: Piece[][] = [[]];
    let text = '';
    const endText = (): void => {
      for (const [index, value] of text.replace(/\s+/g, ' ').replace(BETWEEN, '$1\n').split('\n').entries()) {
        if (index) sentences.push([]);
        if (value) sentences.at(-1)?.push({ kind: 'text', value, when: [] });
      }
      text = '';
    };
    for (const piece of all.filter(
      (each) => each.when.every((when) => holds(when, example)) && !isComment(each),
    )) {
      if (piece.kind === 'text') text += piece.value;
      else {
        endText();
        sentences.at(-1)?.push(piece);
      }
    }
    endText();
    return sentences
      .filter((pieces) => pieces.some(({ value }) => value.trim()))
      .map((pieces) => ({ paragraph, pieces }));
  });
}

export function namesIn({ pieces }: Sentence, kind: Piece['kind']): string[] {
  return pieces.flatMap((piece) => (piece.kind === kind ? piece.value : []));
}
