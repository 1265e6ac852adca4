import { fromDollars } from '../../numbers/dollar-text';
import { findAll } from '../runtime/dom';

/** A passage whose money stays as its author wrote it. */
export const KEEPS_ITS_OWN = '[data-fixed], [data-keeps-dollars]';

/** An example whose whole page stays in dollars. */
export const DOLLAR_EXAMPLE = '[data-example][data-keeps-dollars]';

/** The props by which an author gives words to an island. */
const WORDED_PROPS = ['label', 'title'];

const propsFromDollars = (json: string): string =>
  JSON.stringify(JSON.parse(json), (name, value: unknown) =>
    WORDED_PROPS.includes(name) && typeof value === 'string' ? fromDollars(value) : value,
  );

const ATTRIBUTES = { 'aria-label': fromDollars, 'data-label': fromDollars, 'data-props': propsFromDollars };

/** Puts the page's built text into the current currency. It must run once, before any island is drawn. */
export function rewriteStaticMoney(): void {
  document.title = fromDollars(document.title);
  for (const span of findAll(document, '[data-money]')) span.textContent = fromDollars(span.textContent);
  for (const [name, rewrite] of Object.entries(ATTRIBUTES))
    for (const element of findAll(document, `[${name}]`))
      if (!element.closest(KEEPS_ITS_OWN))
        element.setAttribute(name, rewrite(element.getAttribute(name) ?? ''));
}
