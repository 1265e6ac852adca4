import { type JSX, render } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import styles from '../../styles/base/search.css?inline';
import { addStyles } from '../chrome/add-styles';
import { find, type Hit } from './find';
import { pathOf } from './places';

/** Keeps Pagefind's highlights, and everything else as text. */
function excerptOf({ excerpt }: Hit): (JSX.Element | string | null)[] {
  const { childNodes } = new DOMParser().parseFromString(excerpt, 'text/html').body;
  return [...childNodes].map((node) =>
    node.nodeName === 'MARK' ? <mark>{node.textContent}</mark> : node.textContent,
  );
}

/** A link within this page is a bare anchor, so the page stays loaded, with the reader's numbers and answers. */
const linkTo = ({ url }: Hit): string =>
  pathOf(url) === location.pathname ? url.slice(location.pathname.length) || '#content' : url;

const textTyped = (keys: string[]): string =>
  keys.reduce(
    (text, key) => (key === 'Backspace' ? text.slice(0, -1) : key.length > 1 ? text : text + key),
    '',
  );

interface Found {
  query: string;
  hits: Hit[];
  status: string;
}

async function answer(query: string): Promise<Found> {
  if (!query.trim()) return { query, hits: [], status: 'Search the lessons, examples and glossary.' };
  try {
    const hits = await find(query);
    const status = hits.length
      ? `Best ${hits.length === 1 ? 'match' : `${hits.length} matches`}`
      : `Nothing found for “${query}”.`;
    return { query, hits, status };
  } catch {
    return {
      query,
      hits: [],
      status: 'The search index could not be loaded. Check the connection and reload the page.',
    };
  }
}

function Search({ dialog, early }: { dialog: HTMLDialogElement; early: string[] }): JSX.Element {
  const [query, setQuery] = useState(() => textTyped(early));
  const [found, setFound] = useState<Found>({ query: '', hits: [], status: '' });
  const [isEntered, setEntered] = useState(early.includes('Enter'));
  const isCurrent = found.query === query;

  useEffect(() => {
    let isLatest = true;
    void answer(query).then((next) => isLatest && setFound(next));
    return () => void (isLatest = false);
  }, [query]);

  // Enter waits for the results of what was typed, unless the reader types on or closes the search.
  useEffect(() => {
    if (!isEntered || !isCurrent) return;
    setEntered(false);
    if (dialog.open) dialog.querySelector('a')?.click();
  }, [dialog, isEntered, isCurrent]);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.isComposing) return;
    const stops = [...dialog.querySelectorAll<HTMLElement>('input, a')];
    const at = stops.indexOf(event.target as HTMLElement);
    if (event.key === 'Enter' && at === 0) setEntered(true);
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
          enterKeyHint="go"
          onInput={(event) => {
            setQuery(event.currentTarget.value);
            setEntered(false);
          }}
        />
        <button type="button" onClick={() => dialog.close()}>
          Close
        </button>
      </div>
      <p class="aside" role="status">
        {!isCurrent && (isEntered || !found.hits.length) ? 'Searching…' : found.status}
      </p>
      <ol class="index-list">
        {found.hits.map((hit) => (
          <li key={hit.url + hit.title}>
            <a href={linkTo(hit)} onClick={() => dialog.close()}>
              {hit.title}
            </a>
            <p>{excerptOf(hit)}</p>
          </li>
        ))}
      </ol>
    </div>
  );
}

function createDialog(early: string[]): HTMLDialogElement {
  addStyles(styles);
  const dialog = document.body.appendChild(document.createElement('dialog'));
  dialog.className = 'search';
  dialog.setAttribute('aria-label', 'Search');
  dialog.addEventListener('click', (event) => event.target === dialog && dialog.close());
  render(<Search dialog={dialog} early={early} />, dialog);
  return dialog;
}

/** `early` has the keys that were pressed while this code loaded. */
export function openSearch(early: string[]): void {
  if (early.includes('Escape')) return;
  const dialog = document.querySelector<HTMLDialogElement>('dialog.search') ?? createDialog(early);
  if (!dialog.open) dialog.showModal();
  const input = dialog.querySelector('input');
  input?.setSelectionRange(early.length ? input.value.length : 0, input.value.length);
  input?.focus();
}
