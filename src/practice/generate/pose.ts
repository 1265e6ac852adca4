import type { Decimal } from '../../engine/decimal';
import type { Step } from '../../examples/model/outcome';
import { asAsked, lastPlace, USUAL_PLACES } from '../marking/precision';
import type { Draft, Question, StepName } from '../question';
import { figureOf, textsOf } from './work';

/** No one types a larger answer, so a slip that goes past it is left out. */
export const LARGEST_ANSWER = '1000000000000000';

/** Resolves a draft's names against its example. A name that is not there is the author's mistake, so it throws. */
export function pose(draft: Draft): Question {
  const { text, worked, result, hint, exact = false, finish, roundings = [] } = draft;
  const { definition, outcome } = worked;
  const { kind, value } = figureOf(worked, result);

  const stepNamed = (name: StepName, among: Step[]): Step => {
    const step = among.find((each) => each.formula === name || outcome.steps.indexOf(each) + 1 === name);
    if (!step) throw new Error(`The solution for "${result}" of "${definition.id}" has no step "${name}".`);
    return step;
  };
  const used = draft.steps?.map((name) => stepNamed(name, outcome.steps)) ?? outcome.steps;
  const steps = [
    ...used.map((step) => ({
      title: step.title,
      text: draft.retold?.[step.formula] ?? step.text,
      use: step,
    })),
    ...(finish ? [finish] : []),
  ];

  return {
    text,
    worked,
    result,
    hint,
    exact,
    steps,
    roundings,
    inputs: textsOf(definition, worked.values),
    answer: value,
    precision: { kind, places: draft.places ?? USUAL_PLACES[kind] },
    slips: draft.slips
      .filter((slip) => slip.value.abs().lt(LARGEST_ANSWER))
      .map((slip) => ({
        ...slip,
        step: slip.step ? used.indexOf(stepNamed(slip.step, used)) : steps.length - 1,
      })),
  };
}

/**
 * Whether every slip of the edition can be told from the others and from each right answer: by over a dollar,
 * by over two in the last place, or by any amount if the answer is exact. Old seeds depend on these margins.
 */
export function isTellable(
  { answer, roundings, slips, precision, exact }: Question,
  edition: number,
): boolean {
  const margin = exact ? 0 : precision.kind === 'money' ? 1 : lastPlace(precision).times(2);
  const asked = (value: Decimal): Decimal => asAsked(value, precision);
  const taken = [answer, ...roundings.map(({ value }) => value)].map(asked);
  for (const { value, since = 1 } of slips) {
    if (since > edition) continue;
    const figure = asked(value);
    if (taken.some((other) => other.minus(figure).abs().lte(margin))) return false;
    taken.push(figure);
  }
  return true;
}
