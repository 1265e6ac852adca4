import type { ExampleLink, Refusal } from '../../numbers/reading';
import type { Texts } from './input';

export const BANK_FREQUENCIES = [1, 2, 4, 12, 365];

/** Carries an APY that the textbook's CD has refused to this example, with the reader's other numbers. */
export function asBankOffer({ cause, figure, perYear }: Refusal, texts: Texts): ExampleLink | undefined {
  if (cause !== 'apy' || !figure) return undefined;
  const { principal = '', years = '' } = texts;
  const frequency = Number(perYear ?? texts.frequency);
  return {
    label: 'Work it out as a bank’s offer',
    example: 'bank-cd',
    inputs: {
      principal,
      rate: figure.toFixed(),
      term: /[a-z]/i.test(years) ? years : `${years} year${years === '1' ? '' : 's'}`,
      ...(BANK_FREQUENCIES.includes(frequency) && { frequency: String(frequency) }),
    },
  };
}
