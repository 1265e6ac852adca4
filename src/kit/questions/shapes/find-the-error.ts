import { isTellable } from '../diagnoses';
import { resolve } from '../pose';
import { workLines } from '../lines/line';
import type { DraftChoice, Kind } from '../question';
import { choiceKind, slipNamed } from './choice-kind';

/** One working in this many is sound, so that "no error" has to be thought about. */
const SOUND_ONE_IN = 6;

/** A lone number or letter, as when a rate is copied and not halved. */
const isBare = (sum: string): boolean => /^-?[\w.]+$/.test(sum);

/** Shows a question's `lines` with one of their slips made, and the later lines carried on from it. */
export function findTheError(question: Kind['draft']): Kind {
  return choiceKind('find-error', (random) => {
    const draft = question(random);
    const { lines = [] } = draft;
    const [first, ...rest] = lines.flatMap(({ slips }, at) =>
      Object.entries(slips)
        .filter(([id]) => draft.slips.some((slip) => slip.id === id))
        .map(([id, sum]) => ({ at, sum, slip: slipNamed(draft, id) })),
    );
    if (!first) throw new Error(`To find an error, a line needs one of the question's slips: ${draft.text}`);
    const error = random.whole(1, SOUND_ONE_IN) === 1 ? undefined : random.pick([first, ...rest]);

    const sound = workLines(lines);
    const shown = workLines(lines.map((each, at) => (at === error?.at ? { ...each, sum: error.sum } : each)));
    const missed = error && {
      id: `missed-${error.slip.id}`,
      name: `Not spotted: ${error.slip.name}`,
      step: error.slip.step,
    };

    const choices = shown.map(({ title, text, figure, value }, at): DraftChoice => {
      // A line that a slip can leave with no sum never shows one, or its look would give the slip away.
      const isMental = [first, ...rest].some((each) => each.at === at && isBare(each.sum));
      const choice = { text: `${title}: ${isMental ? figure : text}` };
      if (at === error?.at) {
        const reply = `${error.slip.name}. ${error.slip.advice} The line should read ${sound[at]?.text}.`;
        return { ...choice, reply, isRight: true };
      }
      const reply = sound[at]?.value.eq(value)
        ? `“${title}” is right as it stands: both its method and its figure fit the question.`
        : `“${title}” is off, but its method is sound. It only carries on a wrong figure from above.`;
      return { ...choice, reply, slip: missed };
    });
    const none = error
      ? {
          reply: 'The arithmetic is all correct, but one line does not do what the question says.',
          slip: missed,
        }
      : { reply: 'Every line does what the question says, and the arithmetic holds.', isRight: true };

    return {
      ...draft,
      text: `${draft.text} Here is one student’s working. Which line, if any, is the first to go wrong?`,
      hint: `Check each line against the question’s words, not only its arithmetic. ${draft.hint}`,
      choices: [...choices, { text: 'No line is wrong.', ...none }],
      unusable: !!draft.unusable || !isTellable(resolve(draft)),
    };
  });
}
