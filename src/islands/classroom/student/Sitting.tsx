import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Paper } from '../../../classroom/assignment/paper';
import { writeReceipt } from '../../../classroom/assignment/receipt';
import { handedIn, uncheckedIn } from '../../../classroom/assignment/unchecked';
import { answeredIn, withDraft, withTry } from '../../../classroom/assignment/work';
import type { Question } from '../../../kit/questions/question';
import { EraseWork } from './EraseWork';
import { HandIn } from './HandIn';
import { HomeworkQuestion } from './HomeworkQuestion';
import { Namesakes } from './Namesakes';
import { namesakesOf } from './stored-homework';
import { goToQuestion } from './UncheckedList';
import { useWork } from './use-work';

interface Props {
  paper: Paper;
  name: string;
  stamp: string;
  /** Takes the focus, because it replaces the form that had it. */
  isFollowing: boolean;
  changeName(name: string): void;
  onErased(): void;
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
export function Sitting({ paper, name, stamp, isFollowing, changeName, onErased }: Props): JSX.Element {
  const questions = useQuestions(paper, name);
  const count = paper.slots.length;
  const { work, isSaved, update } = useWork(stamp, name, count, onErased);
  // A student who is further on under this name has no use for another.
  const [namesakes, setNamesakes] = useState(() =>
    namesakesOf(stamp, name, count).filter(
      ({ answered }) => !answeredIn(work) || answered > answeredIn(work),
    ),
  );

  if (!questions) return <p role="status">Working out your questions…</p>;
  const type = (index: number, text: string): void => update((before) => withDraft(before, index, text));
  const dismiss = (): void => {
    setNamesakes([]);
    goToQuestion(0);
  };

  return (
    <>
      {!isSaved && (
        <p class="refusal-note" role="alert">
          This browser is not saving your work. Hand in before you leave the page.
        </p>
      )}
      {namesakes.length > 0 && (
        <Namesakes {...{ namesakes, count, dismiss }} takesFocus={isFollowing} open={changeName} />
      )}
      {questions.map((question, index) => (
        <HomeworkQuestion
          question={question}
          number={index + 1}
          entry={work.entries[index]}
          isOwn={!paper.slots[index]?.topic}
          takesFocus={isFollowing && !index && !namesakes.length}
          type={(text) => type(index, text)}
          send={(text) => update((before) => withTry(withDraft(before, index, text), index, question, now()))}
        />
      ))}
      <HandIn
        {...{ work, type }}
        unchecked={uncheckedIn(work, questions)}
        handIn={(leftOut) => update((before) => handedIn(before, questions, leftOut, now()))}
        receipt={
          work.isHandedIn ? writeReceipt({ name, stamp, time: work.time, tries: work.entries }) : undefined
        }
      />
      {isSaved && (
        <p class="aside">
          Your work is saved in this browser only, and Safari may erase it after a week without a visit. If
          you are stopping for long, hand in and send what you have.
        </p>
      )}
      <EraseWork {...{ stamp, name, onErased }} />
    </>
  );
}
