import { findReceipts, type Found } from '../assignment/find-receipts';
import { asWindowsText } from './bytes';
import { withoutLines } from './haul';

/**
 * Outlook's .msg, and .doc and .xls, keep their text uncompressed, at one or two bytes a character. So it is
 * searched where it lies, and the checksum vouches for what is found.
 */
export function receiptsInOldOffice(bytes: Uint8Array): Found[] {
  const found = withoutLines(findReceipts(asWindowsText(bytes.filter(Boolean))));
  // They also keep previews and compressed copies, which look like damage to a receipt that is there whole.
  const whole = found.filter(({ receipt }) => receipt);
  const names = new Set(whole.map(({ name }) => name));
  return found.filter(({ receipt, name }) => receipt || !whole.length || (name && !names.has(name)));
}
