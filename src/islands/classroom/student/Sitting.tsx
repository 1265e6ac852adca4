import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Paper } from '../../../classroom/assignment/paper';
import { writeReceipt } from '../../../classroom/assignment/receipt';
import { studentKey } from '../../../classroom/assignment/student';
import { readWork, withDraft, withTry, type Work } from '../../../classroom/assignment/work';
import type { Question } from '../../../kit/questions/question';
import { readStored, store } from '../../runtime/storage';
import { HandIn } from './HandIn';
import { HomeworkQuestion } from './HomeworkQuestion';

interface Props {
  paper: Paper;
  name: string;
  stamp: string;
  /** Takes the focus, because it replaces the form that had it. */
  isFollowing: boolean;
}

const now = (): number => Math.floor(Date.now() / 1000);

/** Made one at a time, since fifty mortgages at once would freeze a phone. */
function useQuestions(paper: Paper, name: string): Question[] | undefined {
  const [questions, setQuestions] = useState<Question[]>();
  useEffect(() => {
    const [coming, made] = [paper.questionsFor(name), [] as Question[]];
    let timer: ReturnType<typeof setTimeout>;
    const makeNext = (): void => {
      const next = coming.next();
      if (next.done) return setQuestions(made);
      made.push(next.value);
      timer = setTimeout(makeNext);
    };
    makeNext();
    return () => clearTimeout(timer);
  }, []);
  return questions;
}

/** One student's questions, and their work on them. */
export function Sitting({ paper, name, stamp, isFollowing }: Props): JSX.Element {
  const questions = useQuestions(paper, name);
  const key = `twice-a-year:homework:v1:${JSON.stringify([stamp, studentKey(name)])}` as const;
  const stored = (): Work => readWork(readStored('localStorage', key), paper.slots.length);
  const [shown, setShown] = useState(() => ({ work: stored(), isSaved: true }));
  // Key presses can come faster than renders.
  const latest = useRef(shown);

  const update = (change: (work: Work) => Work): void => {
    // Another tab may have added to the work.
    const isInStorage = latest.current.isSaved && readStored('localStorage', key) !== null;
    const work = change(isInStorage ? stored() : latest.current.work);
    setShown((latest.current = { work, isSaved: store('localStorage', key, JSON.stringify(work)) }));
  };

  if (!questions) return <p role="status">Working out your questions…</p>;
  const { work, isSaved } = shown;
  const handIn = (): void =>
    update((before) => ({
      ...questions.reduce((sent, question, index) => withTry(sent, index, question, now()), before),
      isHandedIn: true,
    }));

  return (
    <>
      {!isSaved && (
        <p class="refusal-note" role="alert">
          This browser is not saving your work. Hand in before you leave the page.
        </p>
      )}
      {questions.map((question, index) => (
        <HomeworkQuestion
          question={question}
          number={index + 1}
          entry={work.entries[index]}
          isOwn={!paper.slots[index]?.topic}
          takesFocus={isFollowing && !index}
          type={(text) => update((before) => withDraft(before, index, text))}
          send={(text) => update((before) => withTry(withDraft(before, index, text), index, question, now()))}
        />
      ))}
      <HandIn
        {...{ work, handIn }}
        receipt={
          work.isHandedIn ? writeReceipt({ name, stamp, time: work.time, tries: work.entries }) : undefined
        }
      />
    </>
  );
}
