import { type JSX, render } from 'preact';
import { Decimal } from '../../engine/basics/decimal';
import { book } from '../../kit/example/book';
import { CURRENCIES } from '../../numbers/currencies';
import { DOLLAR, inCurrency } from '../../numbers/currency';
import { formatMoney } from '../../numbers/format';
import styles from '../../styles/base/book.css?inline';
import { addStyles } from '../chrome/add-styles';
import { isSetByLink, linkedChoice, NOTATIONS, OWN_NOTATION } from './choice';
import { choose } from './choose';
import { bookOpened } from './open-book';

const SAMPLE = new Decimal('149932.86');

function BookForm({ dialog }: { dialog: HTMLDialogElement }): JSX.Element {
  const onSubmit = (event: JSX.TargetedSubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const fields = [...new FormData(event.currentTarget)].map(([name, value]) => [name, String(value)]);
    choose(linkedChoice(new URLSearchParams(fields)).choice);
  };
  return (
    <form onSubmit={onSubmit}>
      <h2 id="book-title">As your book writes it</h2>
      <label for="book-currency">Currency</label>
      <select id="book-currency" name="currency" class="control">
        {CURRENCIES.map((each) => (
          <option value={each.code} selected={each.code === (book.currency ?? DOLLAR.code)}>
            {each.name}: {inCurrency(each, () => formatMoney(SAMPLE))}
          </option>
        ))}
      </select>
      <p class="aside">
        Nothing is converted. Savings bonds, Treasuries and Canadian mortgages keep their own currency.
        {isSetByLink() && ' This homework stays as your teacher set it.'}
      </p>
      <fieldset>
        <legend>Letters in worked steps</legend>
        {NOTATIONS.map(([value, name, sample]) => (
          <label>
            <input
              type="radio"
              name="notation"
              value={value}
              checked={value === (book.notation ?? OWN_NOTATION)}
            />
            <span>
              {name} <small>{sample}</small>
            </span>
          </label>
        ))}
      </fieldset>
      <p class="book-actions">
        <button>Use these</button>
        <button type="button" class="quiet" onClick={() => dialog.close()}>
          Cancel
        </button>
      </p>
    </form>
  );
}

export async function openBookDialog(): Promise<void> {
  await bookOpened;
  if (document.querySelector('dialog.book')) return;
  addStyles(styles);
  const dialog = document.body.appendChild(document.createElement('dialog'));
  dialog.className = 'book';
  dialog.setAttribute('aria-labelledby', 'book-title');
  dialog.addEventListener('close', () => dialog.remove());
  dialog.addEventListener('click', ({ target }) => target === dialog && dialog.close());
  render(<BookForm dialog={dialog} />, dialog);
  dialog.showModal();
}
