import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { isCostly, type Unchecked } from '../../../classroom/assignment/unchecked';
import { answeredIn, type Work } from '../../../classroom/assignment/work';
import { announce, copyText } from '../../runtime/dom';
import { saveFile } from '../../sharing/save-file';
import { UncheckedList } from './UncheckedList';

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

function Decision({ costly, handIn }: { costly: number[]; handIn(leftOut: number[]): void }): JSX.Element {
  const question = useRef<HTMLParagraphElement>(null);
  useLayoutEffect(() => question.current?.focus(), []);
  const numbers = new Intl.ListFormat('en-US').format(costly.map((index) => String(index + 1)));
  const [which, them] = costly.length > 1 ? ['answers to questions', 'them'] : ['answer to question', 'it'];
  return (
    <div class="homework-note">
      <p ref={question} tabIndex={-1} aria-describedby="unchecked">
        <strong>
          Count your unchecked {which} {numbers}?
        </strong>
      </p>
      <div class="button-row">
        <button type="button" onClick={() => handIn([])}>
          Count {them} and hand in
        </button>
        <button type="button" onClick={() => handIn(costly)}>
          Hand in without {them}
        </button>
      </div>
    </div>
  );
}

interface Props {
  work: Work;
  unchecked: Unchecked[];
  receipt: string | undefined;
  type(index: number, text: string): void;
  /** `leftOut` has the indexes of the unchecked answers not to count. */
  handIn(leftOut: number[]): void;
}

export function HandIn({ work, unchecked, receipt, type, handIn }: Props): JSX.Element {
  const button = useRef<HTMLButtonElement>(null);
  // Any change to the work withdraws the question.
  const [askedAbout, setAskedAbout] = useState<Work>();
  const costly = unchecked.filter(isCostly).map(({ index }) => index);
  const finish = (leftOut: number[]): void => {
    handIn(leftOut);
    button.current?.focus();
    announce('Your receipt is below. Send it to your teacher.');
  };
  return (
    <section class="hand-in">
      <h2>Hand in</h2>
      <p>
        You have answered {answeredIn(work)} of {work.entries.length}. You can hand in at any point, and again
        if you do more. Your teacher sees your first and last answer to each question.
      </p>
      {unchecked.length > 0 && <UncheckedList {...{ unchecked, type }} isHandedIn={work.isHandedIn} />}
      <p>
        <button
          ref={button}
          type="button"
          class={receipt ? undefined : 'primary'}
          aria-describedby={unchecked.length ? 'unchecked' : undefined}
          data-hand-in
          onClick={() => (costly.length ? setAskedAbout(work) : finish([]))}
        >
          Hand in
        </button>
      </p>
      {askedAbout === work && <Decision costly={costly} handIn={finish} />}
      {receipt && <Receipt receipt={receipt} />}
    </section>
  );
}
