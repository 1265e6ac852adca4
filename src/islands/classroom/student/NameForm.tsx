import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { readName } from '../../../classroom/assignment/student';
import { Problem, problemId } from '../setup/controls';

interface Props {
  /** "10 questions" */
  size: string;
  /** The name that is being changed, which is empty once it is erased. */
  earlier: string | undefined;
  start(name: string): void;
}

export function NameForm({ size, earlier, start }: Props): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  const [problem, setProblem] = useState<string>();
  useLayoutEffect(() => void (earlier !== undefined && field.current?.focus()), []);

  const onSubmit = (event: SubmitEvent): void => {
    // The name must never reach an address.
    event.preventDefault();
    const reading = readName(field.current?.value ?? '');
    if (reading.ok) start(reading.value);
    else setProblem(reading.message);
  };
  return (
    <form class="practice-card" method="post" onSubmit={onSubmit}>
      <label for="student">Your full name, or your student number</label>
      <div class="practice-answer homework-name">
        <input
          ref={field}
          id="student"
          class="control"
          name="student"
          type="text"
          defaultValue={earlier}
          autocomplete="off"
          spellcheck={false}
          aria-invalid={problem ? true : undefined}
          aria-describedby={problemId('student', problem) ?? 'student-note'}
        />
        <button class="primary">Start</button>
      </div>
      <Problem name="student" problem={problem} />
      <p id="student-note" class="aside">
        {size}. Your name picks your numbers, so type it the same way each time. It stays on this device, and
        in the receipt that you send.
      </p>
    </form>
  );
}
