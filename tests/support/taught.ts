import { definitions } from '../../src/catalog/all-examples';
import { workOut } from '../../src/kit/example/evaluate';
import { figureText } from '../../src/kit/example/figure';
import { teachings } from '../../src/catalog/all-teachings';
import { marksBy } from '../../src/kit/slips/slip';
import { lessonSlips } from './slips';
import { markBlank } from '../../src/practice/marking/mark-blank';
import { sceneOf } from '../../src/kit/lesson/scene';

/** Every figure that a picture prints, in the order of its data, with its name if it has one. */
export function labelsIn(part) {
  if (!part || typeof part !== 'object' || part.toFixed) return [];
  const own = part.figure ? [`${part.name ?? ''} ${figureText(part.figure)}`.replace('\n', ' ').trim()] : [];
  return [...own, ...Object.values(part).flatMap(labelsIn)];
}

/** An example as its lesson sees it, at the given inputs. */
export function taught(id, given = {}) {
  const worked = workOut(definitions[id], given);
  const teaching = teachings[id];
  const scene = sceneOf({ worked, teaching });
  const frame = (name, step) => {
    const diagram = teaching.diagrams[name](worked.values, worked.outcome);
    return diagram.frame(step === 'last' ? diagram.steps.count - 1 : (step ?? diagram.steps?.start ?? 0));
  };
  return {
    scene,
    teaching,
    markers: lessonSlips[id],
    frame,
    figure: (name, variation) => figureText(scene.with(variation).figure(name)),
    labels: (name, step) => labelsIn(frame(name, step)),
    guess: (name) => teaching.guesses[name](worked.values, worked.outcome),
    mark: (name, text, places) => markBlank(scene, lessonSlips[id], { name, places }, text),
    marks: (name) => marksBy(lessonSlips[id][name], worked),
  };
}

/** For expected values, which the tests work out in floats. */
export const dollars = (amount) =>
  amount.toLocaleString('en-US', { style: 'currency', currency: 'USD' }).replace('-', '−');

/** Takes a fraction. */
export const percents = (rate) => `${Number((rate * 100).toFixed(4))}%`.replace('-', '−');
