import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Namesake } from './stored-homework';

interface Props {
  namesakes: Namesake[];
  count: number;
  takesFocus: boolean;
  open(name: string): void;
  dismiss(): void;
}

export function Namesakes({ namesakes, count, takesFocus, open, dismiss }: Props): JSX.Element {
  const wording = useRef<HTMLParagraphElement>(null);
  useLayoutEffect(() => void (takesFocus && wording.current?.focus()), []);
  return (
    <div class="homework-note">
      <p ref={wording} tabIndex={-1}>
        <strong>Have you started already?</strong> This browser has work on this assignment under a name like
        yours. Each spelling has a paper of its own.
      </p>
      {namesakes.map(({ name, answered }) => (
        <p class="button-row" key={name}>
          <button type="button" class="primary" onClick={() => open(name)}>
            <span>
              Continue as <bdi>{name}</bdi>
            </span>
          </button>
          <span>
            {answered} of {count} answered
          </span>
        </p>
      ))}
      <button type="button" class="quiet" onClick={dismiss}>
        That is not me
      </button>
    </div>
  );
}
