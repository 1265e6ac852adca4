// A mail parser reads one message, and drops what follows it. A mailbox or a paste may hold many, amid other text.

export type Span = [from: number, to: number];

const MIME_HEADER = /^(content-type|content-transfer-encoding|mime-version):/im;
const HEADER_LINE = /^([\w-]+:|[ \t]+\S)/;

/** Where the pattern next matches, or the end of the text. */
function next(text: string, pattern: RegExp, from: number): number {
  const search = new RegExp(pattern, `${pattern.flags}g`);
  search.lastIndex = from;
  return search.exec(text)?.index ?? text.length;
}

/** Where the next run of headers begins, of those that have this header. */
function nextMessage(text: string, from: number, header = MIME_HEADER): number {
  let start = next(text, header, from);
  while (start > from && start < text.length) {
    const before = start > 1 ? text.lastIndexOf('\n', start - 2) + 1 : 0;
    if (before < from || !HEADER_LINE.test(text.slice(before, start))) break;
    start = before;
  }
  return start;
}

function endOfMessage(text: string, start: number): number {
  const gap = next(text, /\n\r?\n/, start);
  const headers = text.slice(start, gap);
  const [, quoted, bare] = /\bboundary=(?:"([^"]{1,200})"|([^\s;]{1,200}))/i.exec(headers) ?? [];
  const boundary = quoted ?? bare;
  const close = boundary ? text.indexOf(`\n--${boundary}--`, gap) : -1;
  if (close >= 0) return next(text, /\n/, close + 1);
  // A message that was cut short has no closing boundary. Its parts have no sender, and the next message does.
  if (boundary) return nextMessage(text, Math.max(gap, text.lastIndexOf(`\n--${boundary}`)), /^from:/im);
  if (!/^content-transfer-encoding:\s*base64/im.test(headers)) return nextMessage(text, gap);
  const stray = next(text, /[^\w+/=\r\n]|\n\r?\n/, next(text, /\S/, gap));
  return stray < text.length ? text.lastIndexOf('\n', stray) + 1 : stray;
}

/** The MIME messages in a text. It stops at one more than `most`. */
export function mailSpans(text: string, most: number): Span[] {
  const spans: Span[] = [];
  for (let start = nextMessage(text, 0); start < text.length && spans.length <= most;) {
    const end = endOfMessage(text, start);
    spans.push([start, end]);
    start = nextMessage(text, end);
  }
  return spans;
}

/** What is outside the spans, on the lines that it had. */
export function outside(bytes: Uint8Array, spans: Span[]): Uint8Array {
  const isInside = new Uint8Array(bytes.length);
  for (const [from, to] of spans) isInside.fill(1, from, to);
  return bytes.filter((byte, place) => byte === 0x0a || !isInside[place]);
}
