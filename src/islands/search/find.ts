import { sitePath } from '../runtime/site-path';
import { type Place, PLACES_FILE, placesNamed } from './places';

export interface Hit {
  url: string;
  title: string;
  /** HTML, with the words found in `<mark>`. */
  excerpt: string;
}

interface Section extends Hit {
  locations: number[];
}

interface FoundPage {
  url: string;
  excerpt: string;
  meta: { title: string };
  sub_results: Section[];
}

interface Pagefind {
  options(settings: { baseUrl: string; excerptLength: number }): Promise<void>;
  search(query: string): Promise<{ results: { id: string; data(): Promise<FoundPage> }[] }>;
}

const MOST_HITS = 8;
const LONGEST_QUERY = 100;

async function loadPagefind(): Promise<Pagefind> {
  const pagefind: Pagefind = await import(/* @vite-ignore */ sitePath('/pagefind/pagefind.js'));
  await pagefind.options({ baseUrl: sitePath('/'), excerptLength: 20 });
  return pagefind;
}

async function loadPlaces(): Promise<Place[]> {
  const places: Place[] = await (await fetch(sitePath(`/${PLACES_FILE}`))).json();
  return places.map((place) => ({ ...place, url: sitePath(place.url) }));
}

let indexes: Promise<[Pagefind, Place[]]> | undefined;

const countDifferentMarks = ({ excerpt }: Hit): number =>
  new Set(excerpt.toLowerCase().match(/<mark>[\p{L}\d]+/gu)).size;

const titleWithin = (page: string | undefined, title: string): string =>
  page && page !== title ? `${page} › ${title}` : title;

/** Leads to the section with the most of the words, and then to the one that uses them most. */
function hitOn({ url, excerpt, meta, sub_results: sections }: FoundPage): Hit {
  const [best = { url, excerpt, title: meta.title }] = [...sections].sort(
    (a, b) => countDifferentMarks(b) - countDifferentMarks(a) || b.locations.length - a.locations.length,
  );
  return { ...best, title: titleWithin(meta.title, best.title) };
}

async function findInText(pagefind: Pagefind, words: string): Promise<Hit[]> {
  const ranked = (await pagefind.search(words)).results;
  const phrase = /^[^"]+ [^"]+$/.test(words) ? (await pagefind.search(`"${words}"`)).results : [];
  // Pages with the whole phrase come first, and their excerpts show it. Pagefind does not rank those itself.
  const withPhrase = new Map(phrase.map((result) => [result.id, result]));
  const results = [
    ...ranked.flatMap(({ id }) => withPhrase.get(id) ?? []),
    ...ranked.filter(({ id }) => !withPhrase.has(id)),
  ];
  return Promise.all(results.slice(0, MOST_HITS).map(async (result) => hitOn(await result.data())));
}

/** What the query names, and then the pages that use its words. */
export async function find(query: string): Promise<Hit[]> {
  const [pagefind, places] = await (indexes ??= Promise.all([loadPagefind(), loadPlaces()]));
  const words = query.slice(0, LONGEST_QUERY).trim();
  const inText = await findInText(pagefind, words);
  const named = placesNamed(places, words, location.pathname).map(({ kind, url, within, names, text }) => ({
    url,
    title: titleWithin(within, names[0] ?? ''),
    // An entry's whole meaning may save the reader the trip.
    excerpt:
      (kind !== 'term' && inText.find((hit) => hit.url === url)?.excerpt) ||
      text.replaceAll('&', '&amp;').replaceAll('<', '&lt;'),
  }));
  const others = inText.filter((hit) => !named.some(({ url }) => url === hit.url));
  return [...named, ...others].slice(0, MOST_HITS);
}
