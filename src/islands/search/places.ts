/** A glossary entry, page or section, which the search finds by name. The build lists them, best first. */
export interface Place {
  kind: 'term' | 'page' | 'section';
  /** From the site's root. */
  url: string;
  /** The title of the page that it is on, unless it is the page. */
  within?: string;
  /** Its heading, then any other names. */
  names: string[];
  /** An entry's meaning, or the words that a page or section opens with. */
  text: string;
}

export const PLACES_FILE = 'pagefind/places.json';

/** Leaves room for matches in the text. */
const MOST_PARTIAL = 4;
const ASKING =
  /^(what (is|are|does)|whats|define|(definition|meaning) of) (an? |the )?| (means?|meaning|definition)$/g;

const plain = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}'’]/gu, '')
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();

const singular = (words: string): string => words.replace(/ies\b/g, 'y').replace(/(\w\w)s\b/g, '$1');

/** "Semi-annual", "semi annual" and "semiannual" are one name. */
const joined = (words: string): string => words.replaceAll(' ', '');

const WHOLE = 2;
/** "Calculator" is more likely the page than a section with that word. */
const SECTION_WEIGHT = 0.6;

/** `WHOLE` or more if the query is the name, the share of the name if it is a part, and otherwise 0. */
function fit(name: string, query: string, kind: Place['kind']): number {
  // "EE bonds" is a lesson and "EE bond" an entry, but a mere section named "Bonds" yields to the entry "Bond".
  if (kind !== 'section' && joined(name) === joined(query)) return WHOLE + 2;
  const [whole, part] = [singular(name), singular(query)];
  if (joined(whole) === joined(part)) return WHOLE + 1;
  if (joined(whole) === joined(singular(query.replace(ASKING, '')))) return WHOLE;
  // The last word may be half typed, once it has three letters.
  const isPart = ` ${whole} `.includes(/\S{3}$/.test(part) ? ` ${part}` : ` ${part} `);
  return isPart ? (part.length / whole.length) * (kind === 'section' ? SECTION_WEIGHT : 1) : 0;
}

export const pathOf = (url: string): string => url.replace(/#.*/, '');

/** The places that the query names, best first. Of sections with one name, that on the page `here` leads. */
export function placesNamed(places: Place[], query: string, here: string): Place[] {
  const words = plain(query);
  if (!words) return [];
  const isAway = ({ kind, url }: Place): number => Number(kind === 'section' && pathOf(url) !== here);
  return places
    .map((place) => ({
      place,
      score: Math.max(...place.names.map((name) => fit(plain(name), words, place.kind))),
    }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score || isAway(a.place) - isAway(b.place))
    .filter(({ score }, rank) => score >= WHOLE || rank < MOST_PARTIAL)
    .map(({ place }) => place);
}
