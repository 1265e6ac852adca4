import { type JSX, render } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import styles from '../../styles/base/search.css?inline';
import { sitePath } from '../runtime/site-path';
import { addStyles } from './add-styles';

interface Hit {
  url: string;
  excerpt: string;
  title: string;
}

interface FoundPage {
  url: string;
  excerpt: string;
  meta: { title: string };
  sub_results: Hit[];
}

interface Pagefind {
  options(settings: { baseUrl: string; excerptLength: number }): Promise<void>;
  search(query: string): Promise<{ results: { id: string; data(): Promise<FoundPage> }[] }>;
}

const MOST_HITS = 8;
const LONGEST_QUERY = 100;

let engine: Promise<Pagefind> | undefined;

async function loadEngine(): Promise<Pagefind> {
  const pagefind: Pagefind = await import(/* @vite-ignore */ sitePath('/pagefind/pagefind.js'));
  await pagefind.options({ baseUrl: sitePath('/'), excerptLength: 20 });
  return pagefind;
}

const countDifferentMarks = ({ excerpt }: Hit): number =>
  new Set(excerpt.toLowerCase().match(/<mark>[\p{L}\d]+/gu)).size;

/** Leads to the section whose heading or excerpt fits best, unless the page's own title does. */
function hitOn({ url, excerpt, meta, sub_results: sections }: FoundPage, query: string): Hit {
  const names = (title: string): boolean => title.toLowerCase().includes(query.trim().toLowerCase());
  const best =
    sections.find(({ title }) => names(title)) ??
    [...sections].sort((a, b) => countDifferentMarks(b) - countDifferentMarks(a))[0];
  if (!best || names(meta.title)) return { url, excerpt, title: meta.title };
  return { ...best, title: best.title === meta.title ? meta.title : `${meta.title} › ${best.title}` };
}

async function find(query: string): Promise<Hit[]> {
  const pagefind = await (engine ??= loadEngine());
  const words = query.slice(0, LONGEST_QUERY).trim();
  const ranked = (await pagefind.search(words)).results;
  const phrase = /^[^"]+ [^"]+$/.test(words) ? (await pagefind.search(`"${words}"`)).results : [];
  // Pages with the whole phrase come first, and their excerpts show it. Pagefind does not rank those itself.
  const withPhrase = new Map(phrase.map((result) => [result.id, result]));
  const results = [
    ...ranked.flatMap(({ id }) => withPhrase.get(id) ?? []),
    ...ranked.filter(({ id }) => !withPhrase.has(id)),
  ];
  return Promise.all(results.slice(0, MOST_HITS).map(async (result) => hitOn(await result.data(), query)));
}

/** Keeps Pagefind's highlights, and everything else as text. */
function excerptOf({ excerpt }: Hit): (JSX.Element | string | null)[] {
  const { childNodes } = new DOMParser().parseFromString(excerpt, 'text/html').body;
  return [...childNodes].map((node) =>
    node.nodeName === 'MARK' ? <mark>{node.textContent}</mark> : node.textContent,
  );
}

function Search({ dialog }: { dialog: HTMLDialogElement }): JSX.Element {
  const [query, setQuery] = useState('');
  const [{ hits, status }, setFound] = useState<{ hits: Hit[]; status: string }>({ hits: [], status: '' });

  useEffect(() => {
    let isLatest = true;
    const show = (found: Hit[], said: string): unknown => isLatest && setFound({ hits: found, status: said });
    if (!query.trim()) show([], 'Search the lessons, examples and glossary.');
    else {
      find(query).then(
        (found) =>
          show(
            found,
            found.length
              ? `Best ${found.length === 1 ? 'match' : `${found.length} matches`}`
              : `Nothing found for “${query}”.`,
          ),
        () => show([], 'The search index could not be loaded. Check the connection and reload the page.'),
      );
    }
    return () => void (isLatest = false);
  }, [query]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const stops = [...dialog.querySelectorAll<HTMLElement>('input, a')];
    const at = stops.indexOf(event.target as HTMLElement);
    if (event.key === 'Enter' && at === 0) stops[1]?.click();
    // A search field would spend the first Escape on clearing itself.
    else if (event.key === 'Escape') dialog.close();
    else if (event.key === 'ArrowDown') stops[at + 1]?.focus();
    else if (event.key === 'ArrowUp') stops[at - 1]?.focus();
    else return;
    event.preventDefault();
  };

  return (
    <div onKeyDown={onKeyDown}>
      <div class="copy-field">
        <input
          class="control"
          type="search"
          aria-label="Search the site"
          value={query}
          onInput={(event) => setQuery(event.currentTarget.value)}
        />
        <button type="button" onClick={() => dialog.close()}>
          Close
        </button>
      </div>
      <p class="aside" role="status">
        {status}
      </p>
      <ol class="index-list">
        {hits.map((hit) => (
          <li key={hit.url}>
            <a href={hit.url} onClick={() => dialog.close()}>
              {hit.title}
            </a>
            <p>{excerptOf(hit)}</p>
          </li>
        ))}
      </ol>
    </div>
  );
}

function createDialog(): HTMLDialogElement {
  addStyles(styles);
  const dialog = document.body.appendChild(document.createElement('dialog'));
  dialog.className = 'search';
  dialog.setAttribute('aria-label', 'Search');
  dialog.addEventListener('click', (event) => event.target === dialog && dialog.close());
  render(<Search dialog={dialog} />, dialog);
  return dialog;
}

export function openSearch(): void {
  const dialog = document.querySelector<HTMLDialogElement>('dialog.search') ?? createDialog();
  if (!dialog.open) dialog.showModal();
  dialog.querySelector('input')?.select();
}
