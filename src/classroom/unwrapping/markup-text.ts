import { Parser } from 'htmlparser2';

/** What a reader does not see: code, Word's deleted or moved text, and its second copy of a text box. */
const UNSEEN = /^(script|style|w:(delText|instrText|moveFrom)|mc:Fallback|text:tracked-changes|rPh)$/;

/** What ends a line or a cell. Any other element may begin or end in the middle of a word. */
const ENDS_LINE = /^(\w+:)?(p|h\d?|br|cr|tab|line-break|div|li|td|th|pre|blockquote|textarea|si|c)$/;

/** The words of HTML, or of the XML in an office document. */
export function markupText(markup: string, xmlMode: boolean): string {
  const pieces: string[] = [];
  let unseen = 0;
  new Parser(
    {
      onopentagname(name) {
        if (UNSEEN.test(name)) unseen += 1;
        if (name === 'w:noBreakHyphen') pieces.push('-');
      },
      onclosetag(name) {
        if (UNSEEN.test(name)) unseen -= 1;
        if (ENDS_LINE.test(name)) pieces.push('\n');
      },
      ontext(text) {
        if (!unseen) pieces.push(text);
      },
    },
    { xmlMode },
  ).end(markup);
  return pieces.join('');
}
