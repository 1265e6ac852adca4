import type { Piece, Story } from '../../classroom/assignment/story';

const TOKEN = /<(\/?)(\w+)((?:"[^"]*"|\{\{.*?\}\}|[^">])*)>|(\n\s*\n)|[^<\n]+|[<\n]/g;
const SLOTS: Record<string, Piece['kind']> = { Field: 'field', Result: 'result', Words: 'words' };
const ENDS_OPENING = ['Convention', 'Chart', 'Table', 'Steps'];

function attributesIn(text: string): Record<string, string | true> {
  return Object.fromEntries(
    [...text.matchAll(/(\w+)(?:="([^"]*)")?/g)].map(([, name, value]) => [name, value ?? true]),
  );
}

const withoutMarkdown = (text: string): string =>
  text
    .replace(/^import .*/, '')
    .replace(/\b_(.+?)_\b/g, '$1')
    .replace(/\[([^\]]*)\]\([^)]*\)/g, '$1')
    .replace(/\$\$|\\(?=[a-zA-Z%])|[*`]/g, '')
    .replaceAll('&nbsp;', ' ');

/** Reads a story's MDX. Other tags are passed over, and the text inside them is kept. */
export function readStory(title: string, mdx: string): Story {
  const paragraphs: Piece[][] = [[]];
  const main: string[] = [];
  let when: Piece['when'] = [];
  let opening: number | undefined;

  for (const [token, isClosing, tag, attributes = '', isBreak] of mdx.matchAll(TOKEN)) {
    const add = (kind: Piece['kind'], value: string): unknown =>
      paragraphs.at(-1)?.push({ kind, value, when });
    const given = attributesIn(attributes);
    if (isBreak) paragraphs.push([]);
    else if (!tag) add('text', withoutMarkdown(token));
    else if (tag === 'When') when = isClosing ? when.slice(0, -1) : [...when, given];
    else if (ENDS_OPENING.includes(tag)) opening ??= paragraphs.length - 1;
    // A figure for other numbers than the reader's is not the result of that name.
    else if (given.with || tag === 'Figure') add('words', '');
    else if (SLOTS[tag]) add(SLOTS[tag], String(given.name));
    if (given.main) main.push(String(given.name));
  }
  return { title, paragraphs, opening: opening ?? paragraphs.length, main };
}
