import type { RowEntry } from '../../../kit/inputs/rows/typed-rows';

const SENTENCE =
  /^(?:(?:pay|add|prepay) )?(?:(?:an )?extra )?(.+?) (?:with|at|on) (?:payment |number |no\. ?|#)+(\S+)$/;

export const lumpEntry: RowEntry = {
  fromSentence(sentence) {
    const [, amount, number] =
      SENTENCE.exec(sentence.replace(/(?:the |my )?(\d+)(?:st|nd|rd|th) payment$/, 'payment $1')) ?? [];
    return amount && number ? [number, amount] : undefined;
  },
  samples: ['pay $5,000 with payment 24'],
  headings: [/payment|number|^no\b|#/i, /amount|lump|extra|prepay|\$/i],
  columns: 'payment numbers, then amounts',
  // A year keeps its unit, so that the row is marked and not taken for a payment's number.
  underHeading: ([number = '', ...rest], heading) => [
    /year/i.test(heading) ? `year ${number}` : number,
    ...rest,
  ],
};
