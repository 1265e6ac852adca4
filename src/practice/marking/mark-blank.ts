import { Decimal } from '../../engine/basics/decimal';
import { withEnoughPlaces } from '../../kit/questions/rivals';
import { type Mark, mark } from './mark';
import { USUAL_PLACES } from '../../kit/questions/precision';
import type { Scene } from '../../kit/lesson/scene';
import { marksBy, type SlipsOf } from '../../kit/slips/slip';

export interface BlankOptions {
  name: string;
  /** Decimal places, as typed, where the usual for the figure's kind will not do. */
  places?: number | undefined;
}

/** Marks what a reader put in a blank, as practice would, against their own numbers. */
export function markBlank(
  scene: Scene,
  markers: SlipsOf,
  { name, places }: BlankOptions,
  text: string,
): Mark {
  const figure = scene.figure(name);
  if (!figure) throw new Error(`The blank "${name}" has no answer for these inputs.`);
  const { kind, value } = figure;
  const { slips, roundings } = marksBy(markers[name], scene.worked);
  const { definition, values } = scene.worked;
  const givens = Object.entries(values).flatMap(([input, given]) =>
    given instanceof Decimal && definition.inputs[input]?.kind === kind ? given.abs() : [],
  );
  return mark(
    withEnoughPlaces({
      answer: value,
      // A reader's own term can hold a part period, which practice never draws.
      precision: {
        kind,
        places: places ?? (kind === 'count' && !value.isInteger() ? 2 : USUAL_PLACES[kind]),
      },
      exact: false,
      slips: slips.map((slip) => ({ ...slip, step: 0 })),
      roundings,
      givens,
    }),
    text,
  );
}
