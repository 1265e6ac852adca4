export type Kind = 'zip' | 'old-office' | 'pdf' | 'picture' | 'archive' | 'binary' | 'text';

/** A file is known by how it begins, since its name may have been changed or lost. */
const SIGNATURES: [Kind, RegExp][] = [
  ['zip', /^504b(0304|0506)/],
  ['old-office', /^d0cf11e0/],
  ['pdf', /^25504446/],
  // PNG, JPEG, GIF, WebP and HEIC
  ['picture', /^(89504e47|ffd8ff|47494638|.{16}57454250|.{8}66747970(6865|6d69|6176))/],
  // RAR, 7z and gzip
  ['archive', /^(526172211a|377abcaf|1f8b)/],
];

/** Excel's "Unicode Text" and Notepad's "Unicode" are UTF-16. */
function wideEncoding([first, second, third, fourth]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && !second && third && fourth === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (!first && second && !third && fourth)) return 'utf-16be';
  return undefined;
}

export function kindOf(bytes: Uint8Array): Kind {
  const start = Array.from(bytes.subarray(0, 12), (byte) => byte.toString(16).padStart(2, '0')).join('');
  const known = SIGNATURES.find(([, signature]) => signature.test(start));
  return known?.[0] ?? (!wideEncoding(bytes) && bytes.subarray(0, 1000).includes(0) ? 'binary' : 'text');
}

/** One character for each byte, so that a place in the text is a place in the bytes. */
export const asWindowsText = (bytes: Uint8Array): string => new TextDecoder('windows-1252').decode(bytes);

export function decoded(bytes: Uint8Array): string {
  const wide = wideEncoding(bytes);
  try {
    return new TextDecoder(wide ?? 'utf-8', { fatal: !wide }).decode(bytes);
  } catch {
    return asWindowsText(bytes);
  }
}

/** The same text with one byte for each ASCII character, and no byte order mark. */
export function narrowed(bytes: Uint8Array): Uint8Array {
  if (wideEncoding(bytes)) return new TextEncoder().encode(decoded(bytes));
  return bytes.subarray(bytes[0] === 0xef && bytes[1] === 0xbb ? 3 : 0);
}
