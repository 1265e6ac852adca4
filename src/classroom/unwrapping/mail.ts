import PostalMime, { type Attachment } from 'postal-mime';
import { findReceipts } from '../assignment/find-receipts';
import { decoded } from './bytes';
import { bestOf, type Haul, haulOf, joined, missed, missingFrom, within, withoutLines } from './haul';
import { receiptsInText } from './text';

/** Such as the logo under a signature. */
const isDecoration = ({ related, mimeType }: Attachment): boolean =>
  (Boolean(related) && mimeType.startsWith('image/')) || mimeType.endsWith('-signature');

/** One message. `nameFor` names it, given its sender, and `open` opens an attachment. */
export async function openMail(
  source: Uint8Array,
  nameFor: (sender: string | undefined) => string,
  open: (file: string, bytes: Uint8Array) => Promise<Haul>,
): Promise<Haul> {
  const mail = await PostalMime.parse(source, { forceRfc822Attachments: true }).catch(() => undefined);
  const file = nameFor(mail?.from?.name || mail?.from?.address);
  if (!mail) return missed(file, 'It is a damaged email. Open it, and paste its text.');

  const forms = await Promise.all(
    [mail.text, mail.html, mail.subject].map((text) => receiptsInText(text ?? '')),
  );
  const inBody = withoutLines(bestOf(forms));
  const attached: Haul[] = [];
  for (const [index, attachment] of mail.attachments.entries()) {
    const { filename, content } = attachment;
    if (inBody.length && isDecoration(attachment)) continue;
    const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : new Uint8Array(content);
    attached.push(await open(within(file, filename ?? `attachment ${index + 1}`), bytes));
  }
  const inAttachments = joined(attached);
  // Where a copy has lost a blank line or a boundary, the parser takes a receipt for a header, or passes it by.
  const passedBy = missingFrom(
    inBody.concat(inAttachments.found),
    withoutLines(findReceipts(decoded(source))),
  );
  const own = inBody.concat(passedBy);
  return own.length || !inAttachments.found.length
    ? joined([haulOf(file, own), inAttachments])
    : inAttachments;
}
