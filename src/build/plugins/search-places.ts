import { type HTMLElement, parse } from 'node-html-parser';
import type { Place } from '../../islands/search/places';

const OPENING_WORDS = 20;

const textOf = (element?: HTMLElement | null): string => element?.text.replace(/\s+/g, ' ').trim() ?? '';

function opening(paragraph: HTMLElement | undefined): string {
  const words = textOf(paragraph).split(' ');
  return words.slice(0, OPENING_WORDS).join(' ') + (words.length > OPENING_WORDS ? '…' : '');
}

/** The places on one page, from its `searchText`. */
function placesOn(path: string, html: string): Place[] {
  const page = parse(html);
  for (const ignored of page.querySelectorAll('[data-pagefind-ignore]')) ignored.remove();
  const blocks = page.querySelectorAll('[data-pagefind-body] :is(h1, h2, h3, p, li)');
  const within = textOf(page.querySelector('h1'));
  const isHeading = ({ localName }: HTMLElement): boolean => localName.startsWith('h');
  return blocks.flatMap((heading, index): Place[] => {
    if (!isHeading(heading)) return [];
    const name = textOf(heading);
    const next = blocks[index + 1];
    const text = opening(next && !isHeading(next) ? next : undefined);
    if (heading.localName === 'h1') return [{ kind: 'page', url: path, names: [name], text }];
    const id = heading.closest('[id]:not(main)')?.id;
    const url = id ? `${path}#${id}` : path;
    const also = heading.closest('[data-also]')?.getAttribute('data-also');
    if (also === undefined) return [{ kind: 'section', url, within, names: [name], text }];
    // "Certificate of deposit (CD)" goes by either part.
    const names = new Set([name, ...name.split(/ \(|\)/), ...also.split('|')].filter(Boolean));
    return [{ kind: 'term', url, within, names: [...names], text: textOf(heading.nextElementSibling) }];
  });
}

/** Every place, given the `searchText` of each file. Between equal names the earlier wins. */
export function searchPlaces(pages: [file: string, html: string][]): Place[] {
  const rank = ({ kind, url }: Place): number =>
    ['term', 'page', 'section'].indexOf(kind) * 2 + Number(!url.startsWith('/lessons/'));
  return pages
    .flatMap(([file, html]) => placesOn(`/${file.replace(/index\.html$/, '')}`, html))
    .sort((a, b) => rank(a) - rank(b));
}
