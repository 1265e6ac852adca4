import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { slotText, type Worked } from '../../kit/example/evaluate';
import type { FormulaUse } from '../../kit/example/outcome';
import { findAll } from '../runtime/dom';
import type { Typeset } from '../runtime/example';
import { inCurrencyOf } from '../../kit/example/book';

/** A negative number after an operator needs brackets: 1 + (−0.01). */
export function asOperand(text: string): string {
  return text.startsWith('−') ? `(${text})` : text;
}

interface Slot {
  name: string;
  isOperand: boolean;
  node: Text;
  text: string;
}

function slotsIn(formula: HTMLElement): Slot[] {
  return findAll(formula, '[data-slot]').map((slot) => {
    const node = (slot.firstChild ?? slot.appendChild(new Text())) as Text;
    const name = slot.getAttribute('data-slot') ?? '';
    return { name, isOperand: slot.hasAttribute('data-operand'), node, text: node.data };
  });
}

interface Props {
  use: FormulaUse;
  worked: Worked;
  typeset: Typeset;
}

export function Formula({ use, worked, typeset }: Props): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const textOf = (name: string): string | undefined =>
    inCurrencyOf(worked.definition, () => slotText(worked, use, name));

  const html = typeset(use.formula, textOf);
  const slots = useRef<Slot[]>([]);

  useLayoutEffect(() => {
    slots.current = element.current ? slotsIn(element.current) : [];
  }, [html]);

  useLayoutEffect(() => {
    // Most slots stand twice, for the eye and for a screen reader.
    const values: Record<string, string> = {};
    for (const slot of slots.current) {
      const value = (values[slot.name] ??= textOf(slot.name) ?? '');
      const text = slot.isOperand ? asOperand(value) : value;
      // Only ever text, so nothing typed can become markup.
      if (slot.text !== text) slot.node.data = slot.text = text;
    }
  });

  return (
    <div
      ref={element}
      class="formula"
      data-formula={use.formula}
      dangerouslySetInnerHTML={{ __html: html }}
    />
  );
}
