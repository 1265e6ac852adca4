import { DOLLAR } from '../../numbers/currency';
import { flushAddress, updateAddress } from '../runtime/address';
import { BOOK_KEY, readStored, store } from '../runtime/storage';
import { type Choice, isSetByLink, OWN_NOTATION, storedChoice } from './choice';

/** Remembers the reader's own choice and opens the page again in it. The address has their numbers. */
export function choose(change: Choice): void {
  const own = { ...storedChoice(readStored('localStorage', BOOK_KEY)), ...change };
  if (own.currency === DOLLAR.code) delete own.currency;
  if (own.notation === OWN_NOTATION) delete own.notation;
  const isKept = store('localStorage', BOOK_KEY, Object.keys(own).length ? JSON.stringify(own) : null);
  updateAddress((params) => {
    for (const [name, value] of Object.entries(isSetByLink() ? {} : change)) {
      if (isKept && !(name in own)) params.delete(name);
      else params.set(name, value);
    }
  });
  flushAddress();
  location.reload();
}
