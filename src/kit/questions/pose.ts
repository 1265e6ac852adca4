import { Decimal } from '../../engine/basics/decimal';
import type { Step } from '../example/outcome';
import { LARGEST_ANSWER, LETTERED, letterOf, USUAL_PLACES } from './precision';
import type { Draft, PlacedSlip, Question } from './question';
import type { Slip, StepName } from '../slips/slip';
import { withDiagnoses } from './diagnoses';
import { inDollars, inPageCurrency } from './in-dollars';
import { givensIn } from './rivals';
import { figureOf, textsOf } from './work';

/** Resolves a draft's names against its example. A name that is not there is the author's mistake, so it throws. */
export function resolve(draft: Draft): Question {
  const { text, worked, result, hint, exact = false, finish, roundings = [], lines = [], choices } = draft;
  const { definition, outcome } = worked;
  const { kind, value } = figureOf(worked, result);

  const stepNamed = (name: StepName, among: Step<string>[]): Step<string> => {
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
    ...[finish ?? []].flat(),
  ];

  const reaching = used.findLastIndex(({ reaches, formula }) => (reaches ?? formula) === result);
  const answerStep = finish || reaching < 0 ? steps.length - 1 : reaching;

  const placed = (slip: Slip): PlacedSlip => ({
    ...slip,
    step: slip.step ? used.indexOf(stepNamed(slip.step, used)) : answerStep,
  });
  const asked = { text, worked, result, hint, steps, answerStep, inputs: textsOf(definition, worked.values) };
  const kept = (draft.keepsDollars || definition.keepsDollars) && { keepsDollars: true as const };

  if (choices) {
    return {
      ...asked,
      answer: new Decimal(choices.findIndex(({ isRight }) => isRight)),
      precision: { ...LETTERED, ...kept },
      exact: true,
      choices: choices.map((choice, index) => ({
        key: letterOf(index),
        text: choice.text,
        reply: choice.reply,
      })),
      slips: choices.flatMap(({ slip, reply }, index) =>
        slip ? placed({ ...slip, advice: reply, value: new Decimal(index) }) : [],
      ),
      roundings: [],
      givens: [],
      lines: [],
    };
  }
  return {
    ...asked,
    answer: value,
    precision: { kind, places: draft.places ?? USUAL_PLACES[kind], ...kept },
    exact,
    slips: draft.slips.filter((slip) => slip.value.abs().lt(LARGEST_ANSWER)).map(placed),
    roundings,
    givens: givensIn(text, kind),
    lines,
  };
}

/** A draft in dollars as a question, whether or not its slips can be told apart. `again` drafts it in the page's currency. */
export function pose(draft: Draft, again = (): Draft => draft): Question {
  const original = inDollars(() => resolve(draft));
  return withDiagnoses(inPageCurrency(original, () => resolve(again())));
}
