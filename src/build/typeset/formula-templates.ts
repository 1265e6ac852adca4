import { definitions, fileOf, formulasOf } from '../../catalog/all-examples';
import type { Formulas, Inputs } from '../../kit/example/definition';
import type { Typeset } from '../../islands/runtime/example';
import { asOperand } from '../../islands/parts/Formula';
import { expectName } from '../authoring/expect-name';
import { typesetTex } from './typeset';

/** Typesets with a placeholder in each slot, then turns the placeholders into empty, named elements. */
function typesetWithSlots(tex: string, inputs: Inputs, where: string): string {
  const slots: { attributes: string; colour: string }[] = [];
  const withPlaceholders = tex.replace(/@\{([\w-]+)\}/g, (match, name: string, offset: number) => {
    const isOperand =
      /(\+|-|\\times)[\s{]*$/.test(tex.slice(0, offset)) || tex[offset + match.length] === '^';
    const input = inputs[name];
    slots.push({
      attributes: `data-slot="${name}"${isOperand ? ' data-operand' : ''}`,
      colour: input ? ` class="q-${input.symbol ?? 'other'}"` : '',
    });
    return `{\\text{SLOT${slots.length - 1}X}}`;
  });
  return typesetTex(withPlaceholders, true, where)
    .replace(/<mtext>SLOT(\d+)X<\/mtext>/g, (_, index) => `<mn ${slots[index]?.attributes}></mn>`)
    .replace(/SLOT(\d+)X/g, (_, index) => `<span${slots[index]?.colour} ${slots[index]?.attributes}></span>`);
}

/** Formulas of an example as HTML with empty slots, by key. */
export function typesetFormulas(id: string, formulas: Formulas): Record<string, string> {
  const inputs = definitions[id]?.inputs ?? {};
  return Object.fromEntries(
    Object.entries(formulas).map(([key, forms]) => {
      const where = `${fileOf(id, 'formulas.ts')}, "${key}"`;
      const lines = Object.entries(forms).map(
        ([form, tex]) => `<div class="in-${form}">${typesetWithSlots(tex, inputs, where)}</div>`,
      );
      return [key, lines.join('')];
    }),
  );
}

const cache = new Map<string, Record<string, string>>();

/** Every formula of an example, in our letters. */
export function formulaTemplates(id: string): Record<string, string> {
  const templates = cache.get(id) ?? typesetFormulas(id, formulasOf(id));
  cache.set(id, templates);
  return templates;
}

const escapeText = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** Fills the slots as the page is built, so that it is complete with scripts off. */
export function filledTypeset(id: string, template?: Typeset): Typeset {
  const where = fileOf(id, 'definition.ts');
  return (formula, slot) =>
    (template?.(formula, slot) ?? expectName(formulaTemplates(id), formula, 'formula', where)).replace(
      /data-slot="([\w-]+)"( data-operand)?>/g,
      (opening, name: string, operand?: string) => {
        const text = slot(name);
        if (text === undefined) {
          throw new Error(
            `${where}: formula "${formula}" has the slot "${name}"; expected a step value, result or input of that name.`,
          );
        }
        return opening + escapeText(operand ? asOperand(text) : text);
      },
    );
}
