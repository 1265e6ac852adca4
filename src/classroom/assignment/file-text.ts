import { unzipSync } from 'fflate';
import type { Reading } from '../../numbers/reading';
import { refuse } from '../../numbers/typed-text';

// A receipt is found wherever it stands, so a form's file need only become text. Its separators, quotes, title
// rows and columns make no difference.

const LARGEST_FILE_MB = 10;
const LARGEST = LARGEST_FILE_MB * 1e6;

const TOO_LARGE = `It is over ${LARGEST_FILE_MB} MB. Save only the column of receipts, and open that.`;

/** Text files, and the parts of an Excel or OpenDocument workbook that hold its text. */
const READABLE =
  /^(?!__MACOSX).*\.(csv|tsv|txt|eml)$|^xl\/(sharedStrings|worksheets\/\w+)\.xml$|^content\.xml$/i;

/** Receipts are ASCII, so any 8-bit code page reads as UTF-8 does. Excel's "Unicode Text" is UTF-16. */
function decoded(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const isLittle = (first === 0xff && second === 0xfe) || second === 0;
  const isBig = (first === 0xfe && second === 0xff) || first === 0;
  return new TextDecoder(isLittle ? 'utf-16le' : isBig ? 'utf-16be' : 'utf-8').decode(bytes);
}

/** Google Forms sends its CSV inside a zip, and Microsoft Forms sends a workbook, which is one too. */
function unzipped(bytes: Uint8Array): Reading<string> {
  let size = 0;
  const files = unzipSync(bytes, {
    filter: ({ name, originalSize }) => READABLE.test(name) && (size += originalSize) <= LARGEST,
  });
  if (size > LARGEST) return refuse(TOO_LARGE);
  const texts = Object.entries(files).map(([name, content]) =>
    name.endsWith('.xml')
      ? decoded(content)
          .replace(/<\/(si|row|text:p)>|&#10;|_x000D_/g, '\n')
          .replace(/<\/c>/g, ',')
          .replace(/<[^<>]*>/g, '')
      : decoded(content),
  );
  return { ok: true, value: texts.join('\n\n') };
}

export async function fileText(file: Blob): Promise<Reading<string>> {
  if (file.size > LARGEST) return refuse(TOO_LARGE);
  const buffer = await file.arrayBuffer().catch(() => undefined);
  if (!buffer) return refuse('It could not be read. It may have changed, so open it again.');
  const bytes = new Uint8Array(buffer);
  if (String.fromCharCode(...bytes.slice(0, 4)) !== 'PK\x03\x04') return { ok: true, value: decoded(bytes) };
  try {
    return unzipped(bytes);
  } catch {
    return refuse('It is a damaged zip or workbook. Download it again, or save it as CSV.');
  }
}
