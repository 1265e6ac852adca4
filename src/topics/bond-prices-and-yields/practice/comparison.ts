import example from '../bond-price/definition';
import { resultAt, percent, type Side, whichIsLarger } from '../../../kit/questions';

/** A short note against a long one, at a discount or at a premium. */
export default whichIsLarger((random) => {
  const coupon = random.rate(3, 5, 0.125);
  const rate = coupon.plus(random.pick([-0.015, -0.01, 0.01, 0.015]));
  const [short, long] = [random.whole(2, 3), random.whole(7, 10)];
  const settlement = { year: 2025, month: 2, day: 15 };
  const side = (name: string, years: number): Side => {
    const maturity = { ...settlement, year: settlement.year + years };
    const discount = `(1 + ${rate}/2)^-${years * 2}`;
    return {
      name,
      ...resultAt(example, 'clean', { coupon, yield: rate, settlement, maturity }),
      sum: `${coupon.times(50)} * (1 - ${discount}) / ${rate.div(2)} + 100 * ${discount}`,
    };
  };
  return {
    text: `Two Treasury notes have a coupon rate of ${percent(coupon)}, and both yield ${percent(rate)}. A coupon has just been paid. One has ${short} years left, and the other ${long} years. Which has the higher price?`,
    hint: 'Is each coupon more than the yield asks for, or less? Then count how many coupons each note has left.',
    sides: [side('The shorter note', short), side('The longer note', long)],
    because: [
      'each coupon falls short of the yield, and it has fewer of them',
      'each coupon beats the yield, and it has more of them',
    ],
    wrong: [
      {
        id: 'more-coupons-cost-more',
        name: 'More coupons taken to mean a higher price',
        picks: 1,
        because: 'it pays more dollars in all, and a note that pays more dollars must cost more',
        reply:
          'It pays more coupons, but its 100 comes later and is worth less today. Set the coupon rate against the yield.',
      },
      {
        id: 'sooner-costs-more',
        name: 'A sooner maturity taken to mean a higher price',
        picks: 0,
        because: 'getting the 100 back sooner is all that counts',
        reply:
          'The sooner 100 is worth more, but the other note has more coupons. Set the coupon rate against the yield.',
      },
      {
        id: 'time-ignored',
        name: 'The time left ignored',
        picks: 'same',
        because: 'the coupon rate and the yield alone set a price',
        reply:
          'They do so only when they are equal, and the price is 100. Otherwise the gap counts again for every coupon left.',
      },
    ],
  };
});
