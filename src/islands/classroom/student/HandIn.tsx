import type { JSX } from 'preact';
import type { Work } from '../../../classroom/assignment/work';
import { announce, copyText } from '../../runtime/dom';
import { saveFile } from '../../sharing/save-file';

function Receipt({ receipt }: { receipt: string }): JSX.Element {
  // Closing the share sheet rejects, and is no fault.
  const share = (): void => void navigator.share({ text: receipt }).catch(() => {});
  return (
    <>
      <p>
        <strong>Now send this receipt to your teacher,</strong> by email, a message or a form. Nothing reaches
        them until you do.
      </p>
      <textarea
        class="control receipt"
        aria-label="Your receipt"
        rows={5}
        readOnly
        value={receipt}
        data-receipt={receipt}
        onFocus={(event) => event.currentTarget.select()}
      />
      <div class="button-row">
        <button type="button" class="primary" onClick={(event) => copyText(receipt, event.currentTarget)}>
          Copy receipt
        </button>
        {'share' in navigator && (
          <button type="button" onClick={share}>
            Send with an app
          </button>
        )}
        <button
          type="button"
          onClick={() => saveFile(new Blob([`${receipt}\n`], { type: 'text/plain' }), 'receipt.txt')}
        >
          Save as a file
        </button>
      </div>
    </>
  );
}

export function HandIn({
  work,
  receipt,
  handIn,
}: {
  work: Work;
  receipt: string | undefined;
  handIn(): void;
}): JSX.Element {
  const { entries } = work;
  const unread = entries.flatMap(({ draft, last }, index) =>
    draft.trim() && draft.trim() !== last ? index + 1 : [],
  );
  const press = (): void => {
    handIn();
    announce('Your receipt is below. Send it to your teacher.');
  };
  return (
    <section class="hand-in">
      <h2>Hand in</h2>
      <p>
        You have answered {entries.filter(({ last }) => last).length} of {entries.length}. You can hand in at
        any point, and again if you do more. Your teacher sees your first and last answer to each question.
      </p>
      <p>
        <button type="button" class={receipt ? undefined : 'primary'} data-hand-in onClick={press}>
          Hand in
        </button>
      </p>
      {receipt && unread.length > 0 && (
        <p class="refusal-note" role="alert">
          What you typed for question {unread.join(', ')} could not be read, and is not in the receipt. Press
          Check there to see why.
        </p>
      )}
      {receipt && <Receipt receipt={receipt} />}
    </section>
  );
}
