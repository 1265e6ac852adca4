import { findReceipts, type Found } from '../assignment/find-receipts';
import { bestOf, withoutLines } from './haul';

const HAS_MARKUP = /<\/[a-z]|<(w?br|p|div|span)\b|&#?\w{1,20};/i;

/** RTF's groups, control words and escaped bytes. A receipt has nothing that needs an escape. */
const RTF_CONTROL = /\\u-?\d{1,5} ?\??|\\'\w\w|\\[a-z]{1,32}-?\d{0,10} ?|\\[^]|[{}]/gi;

const rtfText = (rtf: string): string =>
  rtf.replace(RTF_CONTROL, (control) =>
    /^\\((par|line|cell)\b|\s)/.test(control) ? '\n' : control === '\\_' ? '-' : '',
  );

export async function receiptsInMarkup(markup: string, isXml: boolean): Promise<Found[]> {
  const { markupText } = await import('./markup-text');
  // Excel writes a cell's carriage return as _x000D_.
  return withoutLines(findReceipts(markupText(markup, isXml).replaceAll('_x000D_', '')));
}

/** Plain text, HTML, RTF, or a mixture, such as a CSV with HTML in its cells. */
export async function receiptsInText(text: string): Promise<Found[]> {
  if (text.startsWith('{\\rtf')) return withoutLines(findReceipts(rtfText(text)));
  const plain = [...findReceipts(text)];
  if (!HAS_MARKUP.test(text)) return plain;
  // Part of an email's source has its soft line breaks, even within tags.
  const rendered = await receiptsInMarkup(text.replace(/=\r?\n/g, ''), false);
  return bestOf(/^\s*</.test(text) ? [rendered, plain] : [plain, rendered]);
}
