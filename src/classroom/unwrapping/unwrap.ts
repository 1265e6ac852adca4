import { asWindowsText, decoded, kindOf, narrowed } from './bytes';
import { type Haul, haulOf, joined, missed, NO_RECEIPT, within } from './haul';
import { mailSpans, outside } from './mail-spans';
import { receiptsInOldOffice } from './old-office';
import { receiptsInMarkup, receiptsInText } from './text';
import { contentsOf, documentParts, hasPictures, isAppleDocument, type Member, membersOf } from './zip';

// A receipt is found wherever it stands, so each wrapping need only be taken off, down to text.

const LARGEST_FILE_MB = 10;
const MOST_UNPACKED_MB = 50;
const MOST_MEMBERS = 2000;
const DEEPEST = 6;

const COPY = 'Open it, and paste the receipt here.';
const TOO_MUCH = `It was not opened, since one file may unpack to only ${MOST_UNPACKED_MB} MB and ${MOST_MEMBERS.toLocaleString('en-US')} files. Open it by itself.`;
const UNREAD = {
  pdf: `It is a PDF, which this page cannot read. ${COPY}`,
  picture: 'It is a picture. Ask for the receipt as text.',
  archive: 'It is an archive, but not a zip. Unpack it, and open its files.',
};

/** What one opened file may still unpack to, with all the zips inside it. */
interface Allowance {
  bytes: number;
  members: number;
}

interface Place {
  file: string;
  depth: number;
  left: Allowance;
}

function spend(left: Allowance, bytes: number, members: number): boolean {
  if (bytes > left.bytes || members > left.members) return false;
  left.bytes -= bytes;
  left.members -= members;
  return true;
}

function tooLarge(file: string): string {
  const advice = /\.zip$/i.test(file)
    ? 'Unzip it, and open its files.'
    : 'Copy the receipts out of it, and paste them here.';
  return `It is over ${LARGEST_FILE_MB} MB. ${advice}`;
}

async function openDocument(zip: Uint8Array, members: Member[], { file, left }: Place): Promise<Haul> {
  const parts = documentParts(members);
  const size = parts.reduce((sum, part) => sum + part.size, 0);
  if (size > MOST_UNPACKED_MB * 1e6 || parts.length > MOST_MEMBERS)
    return missed(file, `It is too large when unpacked. ${COPY}`);
  if (!spend(left, size, 0)) return missed(file, TOO_MUCH);
  const found = [];
  for (const content of contentsOf(zip, parts)) {
    if (!content) return missed(file, 'It is a damaged document. Download it again.');
    found.push(await receiptsInMarkup(decoded(content), true));
  }
  const inPicture = 'No receipt was found in its text, and its pictures cannot be read.';
  return haulOf(file, found.flat(), hasPictures(members) ? inPicture : NO_RECEIPT);
}

async function openZip(zip: Uint8Array, place: Place): Promise<Haul> {
  const { file, depth, left } = place;
  const members = membersOf(zip);
  if (!members) return missed(file, 'It is a damaged zip or document. Download it again.');
  if (!members.length) return missed(file, 'It is empty.');
  if (documentParts(members).length) return openDocument(zip, members, place);
  if (isAppleDocument(members))
    return missed(file, `It is a Pages or Numbers file, which this page cannot read. ${COPY}`);
  if (!spend(left, 0, members.length))
    return missed(
      file,
      `It holds too many files: the limit is ${MOST_MEMBERS.toLocaleString('en-US')}. Unzip it, and open some at a time.`,
    );

  const hauls: Haul[] = [];
  const taken: Member[] = [];
  for (const member of members) {
    const name = within(file, member.name);
    if (member.size > LARGEST_FILE_MB * 1e6) hauls.push(missed(name, tooLarge(name)));
    else if (spend(left, member.size, 0)) taken.push(member);
    else hauls.push(missed(name, TOO_MUCH));
  }
  const contents = contentsOf(zip, taken);
  for (const [index, member] of taken.entries()) {
    const [name, content] = [within(file, member.name), contents[index]];
    hauls.push(
      content
        ? await open(content, { file: name, depth: depth + 1, left })
        : missed(name, 'It could not be unpacked. It is damaged, or has a password.'),
    );
  }
  return joined(hauls);
}

/** Text, with any emails that stand in it. */
async function openText(wide: Uint8Array, { file, depth, left }: Place, reason = NO_RECEIPT): Promise<Haul> {
  const bytes = narrowed(wide);
  const spans = mailSpans(asWindowsText(bytes), MOST_MEMBERS);
  if (!spans.length) return haulOf(file, await receiptsInText(decoded(bytes)), reason);
  if (!spend(left, 0, spans.length > 1 ? spans.length : 0))
    return missed(file, `It holds too many emails: the limit is ${MOST_MEMBERS.toLocaleString('en-US')}.`);

  const { openMail } = await import('./mail');
  const between = await receiptsInText(decoded(outside(bytes, spans)));
  const hauls = between.length ? [haulOf(file, between)] : [];
  for (const [index, [from, to]] of spans.entries()) {
    const nameFor = (sender: string | undefined): string =>
      file && spans.length === 1
        ? file
        : within(file, `email ${index + 1}${sender ? `, from ${sender}` : ''}`);
    hauls.push(
      await openMail(bytes.subarray(from, to), nameFor, (name, content) =>
        open(content, { file: name, depth: depth + 1, left }),
      ),
    );
  }
  return joined(hauls);
}

async function open(bytes: Uint8Array, place: Place): Promise<Haul> {
  const { file, depth } = place;
  if (!bytes.length) return missed(file, 'It is empty.');
  if (depth > DEEPEST) return missed(file, 'It is inside too many other files. Open it by itself.');
  const kind = kindOf(bytes);
  switch (kind) {
    case 'zip':
      return openZip(bytes, place);
    case 'text':
      return openText(bytes, place);
    case 'binary':
      return openText(bytes, place, `It is not a kind of file that this page can read. ${COPY}`);
    case 'old-office':
      return haulOf(
        file,
        receiptsInOldOffice(bytes),
        `No receipt could be read in it. It is an Outlook or older Office file, or has a password. ${COPY}`,
      );
    default:
      return missed(file, UNREAD[kind]);
  }
}

const outermost = (file: string): Place => ({
  file,
  depth: 0,
  left: { bytes: MOST_UNPACKED_MB * 1e6, members: MOST_MEMBERS },
});

/** Rejects only if a parser does not load. */
export async function unwrapFile(file: File): Promise<Haul> {
  if (file.size > LARGEST_FILE_MB * 1e6) return missed(file.name, tooLarge(file.name));
  const buffer = await file.arrayBuffer().catch(() => undefined);
  if (!buffer) return missed(file.name, 'It could not be read. It may have changed, so open it again.');
  return open(new Uint8Array(buffer), outermost(file.name));
}

/** What is pasted may be the source of emails, or of a page. */
export async function unwrapPasted(text: string): Promise<Haul> {
  const { found, misses } = await openText(new TextEncoder().encode(text), outermost(''));
  // The page itself says when nothing at all was found.
  const said = misses.filter(({ file, reason }) => file || reason !== NO_RECEIPT);
  return { found, misses: said.map(({ file, reason }) => ({ file: file || 'What you pasted', reason })) };
}
