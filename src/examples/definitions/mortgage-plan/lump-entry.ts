import type { RowEntry } from '../../inputs/rows/typed-rows';

const SENTENCE =
  /^(?:(?:pay|add|prepay) )?(?:(?:an )?extra )?(.+?) (?:with|at|on) (?:payment |number |no\. ?|#)+(\S+)$/;

export const lumpEntry: RowEntry = {
  fromSentence(sentence) {
    const [, amount, number] = SENTENCE.exec(sentence) ?? [];
    return amount && number ? [number, amount] : undefined;
  },
  samples: ['pay $5,000 with payment 24'],
  headings: [/payment|number|^no\b|#/i, /amount|lump|extra|prepay|\$/i],
  columns: 'payment numbers, then amounts',
};
