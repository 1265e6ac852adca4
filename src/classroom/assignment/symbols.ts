// Text as a row of 32 symbols that any mail program leaves alone. Receipts that have been sent depend on every
// value here; docs/classroom.md has the format.

/** Crockford's base 32: no I, L, O or U to misread. */
export const SYMBOLS = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';

/** What answers are made of takes one symbol a character. */
const SHORT = '0123456789.,-$%*^()+/ =';
const ASCII = SHORT.length;
const WIDE = ASCII + 4;

/** Ends a field. */
const END = 'Z';

export function numberAsSymbols(value: number, width: number): string {
  return [...value.toString(32).padStart(width, '0')].map((digit) => SYMBOLS[parseInt(digit, 32)]).join('');
}

export function numberFromSymbols(symbols: string): number {
  return [...symbols].reduce((value, symbol) => value * 32 + SYMBOLS.indexOf(symbol), 0);
}

function unitAsSymbols(unit: string): string {
  const [short, code] = [SHORT.indexOf(unit), unit.charCodeAt(0)];
  if (short >= 0) return numberAsSymbols(short, 1);
  return code < 128 ? numberAsSymbols(ASCII * 32 + code, 2) : numberAsSymbols(WIDE * 32 ** 3 + code, 4);
}

export function fieldsAsSymbols(fields: string[]): string {
  return fields.map((field) => field.split('').map(unitAsSymbols).join('') + END).join('');
}

/** The fields that are complete. */
export function fieldsFromSymbols(symbols: string): string[] {
  const fields = [];
  let field = '';
  for (let at = 0; at < symbols.length;) {
    const first = numberFromSymbols(symbols.charAt(at));
    const width = symbols[at] === END || first < ASCII ? 1 : first < WIDE ? 2 : 4;
    const value = numberFromSymbols(symbols.slice(at, at + width));
    if (symbols[at] === END) {
      fields.push(field);
      field = '';
    } else if (width === 1) field += SHORT.charAt(value);
    else field += String.fromCharCode(value - (width === 2 ? ASCII * 32 : WIDE * 32 ** 3));
    at += width;
  }
  return fields;
}

/** The CRC-32 of zip and PNG, over the text's UTF-8. */
export function crc32(text: string): number {
  let crc = -1;
  for (const byte of new TextEncoder().encode(text)) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit += 1) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}
