import { render } from 'preact';
import { currenciesMarked } from '../../numbers/currencies';
import { openBookDialog } from './BookDialog';
import { choose } from './choose';
import { DOLLAR_EXAMPLE } from './static-money';

/** Offers to write the page in the currency that an amount was typed in. */
export function showOffer(element: HTMLElement, mark: string): void {
  const isFixed = document.querySelector(DOLLAR_EXAMPLE);
  const [likeliest, other] = isFixed ? [] : currenciesMarked(mark, navigator.languages);
  render(
    likeliest && (
      <>
        <button type="button" onClick={() => choose({ currency: likeliest.code })}>
          Switch to the {likeliest.name.replace('Euro', 'euro')}
        </button>
        {other && (
          <button type="button" class="quiet" onClick={openBookDialog}>
            Another currency
          </button>
        )}
      </>
    ),
    element,
  );
}
