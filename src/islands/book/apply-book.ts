import { book } from '../../kit/example/book';
import { currencyCoded } from '../../numbers/currencies';
import { DOLLAR, setCurrency } from '../../numbers/currency';
import styles from '../../styles/base/book.css?inline';
import { addStyles } from '../chrome/add-styles';
import { BOOK_KEY, readStored } from '../runtime/storage';
import { applyNotation } from './apply-notation';
import { bookOf, type Choice, isSetByLink, linkedChoice, storedChoice } from './choice';
import { DOLLAR_EXAMPLE, rewriteStaticMoney } from './static-money';
import { addSignFonts } from './sign-fonts';

function sayIgnored(sentences: string[]): void {
  addStyles(styles);
  const notice = document.createElement('p');
  notice.className = 'book-notice';
  notice.setAttribute('role', 'status');
  notice.textContent = sentences.join(' ');
  (document.querySelector('main') ?? document.body).prepend(notice);
}

/** A link's choice lasts for the visit by going on with each link within the site. Nothing is stored. */
function carryOnward(choice: Choice): void {
  const carry = ({ target }: Event): void => {
    const link = (target as Element).closest?.<HTMLAnchorElement>('a[href]:not([download], [href^="#"])');
    if (link?.origin !== location.origin) return;
    const address = new URL(link.href);
    for (const [name, value] of Object.entries(choice))
      if (!address.searchParams.has(name)) address.searchParams.set(name, value);
    link.href = address.href;
  };
  for (const type of ['pointerdown', 'click']) addEventListener(type, carry, true);
}

export function applyBook(): void {
  const { choice, ignored } = linkedChoice(new URLSearchParams(location.search));
  const own = isSetByLink() ? {} : storedChoice(readStored('localStorage', BOOK_KEY));
  Object.assign(book, bookOf(own, choice));
  const keepsDollars = document.querySelector(DOLLAR_EXAMPLE);
  const chosen = !keepsDollars && book.currency !== DOLLAR.code && currencyCoded(book.currency ?? '');
  if (chosen) {
    setCurrency(chosen);
    rewriteStaticMoney();
    if (!import.meta.env.IS_EMBED) addSignFonts();
  } else delete document.documentElement.dataset.awaitsCurrency;
  if (book.notation) applyNotation(book.notation);
  if (ignored.length) sayIgnored(ignored);
  if (Object.keys(choice).length) carryOnward(choice);
  document.documentElement.dataset.book = 'open';
}
