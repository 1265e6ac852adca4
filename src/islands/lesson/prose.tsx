import type { JSX } from 'preact';
import type { Decimal } from '../../engine/basics/decimal';
import type { Worked } from '../../kit/example/evaluate';
import { type Figure, figureText, figureValue } from '../../kit/example/figure';
import { formatAmount, formatCount, formatPercent } from '../../numbers/format';
import { sceneOf, type Variation } from '../../kit/lesson/scene';
import { Formula } from '../parts/Formula';
import { type Condition, type Example, holds, type PartProps } from '../runtime/example';

export interface Named {
  name: string;
  with?: Variation | undefined;
}

export interface FigureProps extends Named {
  /** Shows the difference from another figure, at the same inputs unless given others. */
  minus?: Partial<Named> | undefined;
  /** Drops the sign, for a sentence that says "more" or "less" itself. */
  size?: boolean | undefined;
}

/** Stands in for a figure that these inputs do not have. A lesson's tests see that it is never on show. */
const NO_FIGURE = '—';

function figureOf(example: Example, { name, with: variation, minus, size }: FigureProps): Figure | undefined {
  const scene = sceneOf(example);
  const figure = scene.with(variation)?.figure(name);
  const other = minus && scene.with(minus.with ?? variation)?.figure(minus.name ?? name);
  if (!figure || (minus && !other)) return undefined;
  const value = other ? figure.value.minus(other.value) : figure.value;
  return { ...figure, value: size ? value.abs() : value };
}

export function LiveFigure({ example, ...props }: PartProps<FigureProps>): JSX.Element {
  const figure = figureOf(example, props);
  if (!figure) return <data data-missing>{NO_FIGURE}</data>;
  // A result's name is public, and always means that result at the page's own inputs.
  const isResult = !example.isAside && figure.value === example.worked.outcome.results[props.name]?.value;
  return (
    <data
      data-for={example.definition.id}
      data-result={isResult ? props.name : undefined}
      value={figureValue(figure)}
    >
      {figureText(figure)}
    </data>
  );
}

export function LiveWords({ example, name, with: variation }: PartProps<Named>): JSX.Element {
  return <>{sceneOf(example).with(variation)?.words(name)}</>;
}

/** An input as a sentence says it: "$1,000", "5%", "10 years", "semiannually". */
export function inputText({ definition, values }: Worked, name: string): string {
  const input = definition.inputs[name];
  const value = values[name] as Decimal;
  if (input?.inWords) return input.inWords(value);
  if (input?.kind === 'money') return formatAmount(value);
  if (input?.kind === 'percent') return formatPercent(value, 10);
  const shown = input?.show(value) ?? '';
  if (input?.kind === 'years' && !/[a-z]/.test(shown)) return formatCount(value, 'year');
  return input?.options?.find(([choice]) => choice === shown)?.[1] ?? shown;
}

export function Value({ example, name, with: variation }: PartProps<Named>): JSX.Element {
  const scene = sceneOf(example).with(variation);
  return scene ? <>{inputText(scene.worked, name)}</> : <data data-missing>{NO_FIGURE}</data>;
}

/** The formula of one of the example's steps, with the reader's numbers in it. */
export function Equation({ example: { worked, typeset }, name }: PartProps<Named>): JSX.Element | null {
  const step = worked.outcome.steps.find(({ formula }) => formula === name);
  return step ? <Formula use={step} worked={worked} typeset={typeset} /> : null;
}

export interface LessonCondition extends Condition {
  /** With `input`: the least value, as typed, for which the passage is true. */
  least?: number | undefined;
  /** Tests the flag at other inputs or, with no flag, that they have an answer. */
  with?: Variation | undefined;
}

export function passageApplies(condition: LessonCondition, example: Example): boolean {
  const { input = '', least, flag, not = false } = condition;
  if (input && least === undefined) return holds(condition, example);
  const scene = sceneOf(example).with(condition.with);
  if (!scene) return not;
  const typed = (): number => Number(example.definition.inputs[input]?.write(scene.worked.values[input]));
  return ((!flag || scene.flag(flag)) && (least === undefined || typed() >= least)) !== not;
}
