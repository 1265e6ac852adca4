import { dollars, percent, resultAt, type Side, span, whichIsLarger } from '../../../kit/questions';
import example from '../bond-value/definition';
import { drawTerms, type Terms } from './terms';

function side(name: string, terms: Terms): Side {
  const { face, coupon, years } = terms;
  const [i, periods] = [terms.yield.div(2), years.times(2)];
  return {
    name,
    ...resultAt(example, 'answer', terms),
    sum: `${face.times(coupon).div(2)} * (1 - ${i.plus(1)}^(-${periods})) / ${i} + ${face} / ${i.plus(1)}^${periods}`,
  };
}

/** A short bond against a long one, at a discount or at a premium. */
export default whichIsLarger((random) => {
  const short = { ...drawTerms(random), years: random.amount(2, 7, 1) };
  const long = { ...short, years: random.amount(12, 30, 1) };
  return {
    text: `Two bonds each have a face value of ${dollars(short.face)} and a coupon rate of ${percent(short.coupon)}, paid semiannually. Both yield ${percent(short.yield)}. One has ${span(short.years)} to run, and the other ${span(long.years)}. Which costs more?`,
    hint: 'Is each coupon more than buyers want, or less? Then ask which bond has more such coupons.',
    sides: [side('The shorter bond', short), side('The longer bond', long)],
    because: ['its coupons fall short of the yield fewer times', 'its coupons beat the yield more times'],
    wrong: [
      {
        id: 'more-coupons-cost-more',
        name: 'More payments taken for more worth',
        picks: 1,
        because: 'a bond that pays more in all is always worth more',
        reply:
          'It has more coupons, but its repayment is further off. Which effect wins depends on the coupon rate against the yield.',
      },
      {
        id: 'sooner-costs-more',
        name: 'Sooner taken for more worth',
        picks: 0,
        because: 'a bond that repays sooner is always worth more',
        reply:
          'Its repayment is worth more, but it has fewer coupons. Which effect wins depends on the coupon rate against the yield.',
      },
      {
        id: 'term-ignored',
        name: 'The term ignored',
        picks: 'same',
        because: 'the face value and both rates are the same',
        reply:
          'The term drops out only when the yield equals the coupon rate. Otherwise each coupon adds to a premium or a discount.',
      },
    ],
  };
});
