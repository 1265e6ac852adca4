import { workAuthored } from '../../build/authoring/built-example';
import { expectName } from '../../build/authoring/expect-name';
import { type Figure, figureText, figureValue } from '../../kit/example/figure';
import { linkQuery } from '../../kit/example/link';
import { capitalize } from '../../kit/example/wording';
import { Decimal } from '../../engine/basics/decimal';
import { sitePath } from '../../islands/runtime/site-path';
import { formatMoney, formatNumber } from '../../numbers/format';
import { toPrintedPlaces } from '../../numbers/printed-places';

export interface PrintedCase {
  example: string;
  inputs: Partial<Record<string, string>>;
  figures: Partial<Record<string, string>>;
  toTheDollar?: boolean;
}

export interface Comparison {
  /** The example, opened with the case's inputs. */
  href: string;
  /** The inputs that differ from the defaults, in words. */
  inputs: string;
  rows: { label: string; printed: string; computed: string; agrees: boolean }[];
}

function asPrinted({ kind }: Figure, printed: string): string {
  const places = printed.split('.')[1]?.length ?? 0;
  const number = (kind === 'money' ? formatMoney : formatNumber)(new Decimal(printed), places, places);
  return kind === 'percent' ? `${number}%` : number;
}

/** Works a fixture's case out afresh, and sets each figure beside the printed one. */
export function compare({ example, inputs, figures, toTheDollar }: PrintedCase, file: string): Comparison {
  const { given, worked } = workAuthored(example, inputs as Record<string, string>, file);
  const { definition, outcome, values } = worked;
  const described = Object.keys(given).map((name) => {
    const input = expectName(definition.inputs, name, 'input', file);
    const text = (input.inWords ?? input.show)(values[name]);
    const shown = input.options?.find(([value]) => value === text)?.[1] ?? input.units?.(text).join(text);
    return `${input.label}: ${shown ?? text}`;
  });
  const rows = Object.entries(figures).map(([name, printed = '']) => {
    const figure = expectName(outcome.results, name, 'result', file);
    if (!figure) throw new Error(`${file}: found "${name}"; expected a result that "${example}" gives here.`);
    return {
      label: capitalize(name.replaceAll('-', ' ').replace('apy', 'APY')),
      printed: asPrinted(figure, printed),
      computed: figureText(figure),
      agrees:
        toPrintedPlaces(figureValue(figure), printed, toTheDollar) ===
        toPrintedPlaces(printed, printed, toTheDollar),
    };
  });
  const href = sitePath(`/examples/${example}/`) + linkQuery(definition, given);
  return { href, inputs: described.join(' · '), rows };
}
