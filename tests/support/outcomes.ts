import { definitions } from '../../src/catalog/all-examples';
import { evaluate, fieldTexts, workOut } from '../../src/kit/example/evaluate';
import { figureValue } from '../../src/kit/example/figure';

const given = (query) => Object.fromEntries(new URLSearchParams(query));

/** An example worked out for the inputs of a link. */
export const outcomeOf = (id, query = '') => workOut(definitions[id], given(query)).outcome;

/** Every result in its public, plain form. */
export const resultsOf = (id, query = '') =>
  Object.fromEntries(
    Object.entries(outcomeOf(id, query).results).map(([name, figure]) => [
      name,
      figure && figureValue(figure),
    ]),
  );

/** The message beside each refused input. */
export function refusalsOf(id, query) {
  const { readings } = evaluate(definitions[id], fieldTexts(definitions[id], given(query)));
  return Object.fromEntries(
    Object.entries(readings).flatMap(([name, { ok, message }]) => (ok ? [] : [[name, message]])),
  );
}

/** The rows of a table of text and figures. */
export const rowsOf = (table) =>
  Array.from({ length: table.length }, (_, index) =>
    table.row(index, index + 1).map((cell) => (typeof cell === 'string' ? cell : figureValue(cell))),
  );

/** The other example that is offered beside a refused input. */
export function linkBeside(id, name, query) {
  const texts = fieldTexts(definitions[id], given(query));
  const refusal = evaluate(definitions[id], texts).readings[name];
  return refusal.link ?? definitions[id].inputs[name].link(refusal, texts);
}
