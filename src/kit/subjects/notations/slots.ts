import { Decimal } from '../../../engine/basics/decimal';

/** "0.045" and "4.5%" are both "4.5". A figure that was cut keeps its digits and its ellipsis. */
function hundredTimes(figure: string): string {
  if (figure.endsWith('%')) return figure.slice(0, -1);
  return figure.replace(/[\d,]+(?:\.(\d+))?/, (digits, decimals = '') =>
    new Decimal(digits.replaceAll(',', '')).times(100).toFixed(Math.max(0, decimals.length - 2)),
  );
}

/**
 * Fills the slots that a notation adds, from those that the step has: `rate_100` is 100 times `rate`,
 * and `frequency_coefficient` is left out when it is 1.
 */
export function withVariants(html: string, slot: (name: string) => string | undefined): string {
  return html.replace(
    /data-slot="([\w-]+)_(100|coefficient)"( data-operand)?>/g,
    (_, name, variant, operand) => {
      const figure = slot(name);
      if (figure === undefined)
        throw new Error(`A formula needs the slot "${name}", which its step does not have.`);
      const text = variant === '100' ? hundredTimes(figure) : figure.replace(/^1$/, '');
      return `>${(operand && text.startsWith('−') ? `(${text})` : text).replace(/[<&]/g, '')}`;
    },
  );
}
