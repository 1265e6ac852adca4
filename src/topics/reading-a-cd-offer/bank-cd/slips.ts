import { Decimal } from '../../../engine/basics/decimal';
import { rationalPower } from '../../../engine/basics/power';
import { daysIn, yearsIn } from '../../../engine/dates/span';
import { simpleFactor } from '../../../engine/growth/growth';
import { type CdOffer, growthBy } from '../../../engine/savings/bank-cd';
import { balanceForInterest, interestForBalance } from '../../../kit/slips/growth-slips';
import { penaltyLeftOut, rateNotHalved, simpleInterest } from '../../../kit/slips/mistakes';
import type { Slip, SlipsOf } from '../../../kit/slips/slip';
import { resultOf } from '../../../kit/example/definition';
import type example from './definition';

type Slips = (Slip | false)[];

const grown = (offer: CdOffer, day: number): Decimal => offer.principal.times(growthBy(offer, day));

const less = (slips: Slips, amount: Decimal): Slips =>
  slips.map((slip) => slip && { ...slip, value: slip.value.minus(amount) });

function notHalved(offer: CdOffer, day: number): Slip | false {
  const { rate, quoted, frequency } = offer;
  if (quoted === 'apy' || frequency === 1) return false;
  return { ...rateNotHalved(rate, frequency), value: grown({ ...offer, rate: rate.times(frequency) }, day) };
}

/** Each as the balance that it leads to. A reply says that the answer `is` the interest, or `adds` it. */
function maturitySlips(offer: CdOffer, verb: 'is' | 'adds'): Slips {
  const { principal, rate, frequency } = offer;
  const days = daysIn(offer.term, offer.opened);
  const simple = principal.times(simpleFactor(rate, new Decimal(days).div(365)));
  if (offer.quoted === 'rate')
    return [notHalved(offer, days), { ...simpleInterest(frequency), value: simple }];
  return [
    days !== 365 && {
      id: 'full-year',
      name: 'A full year’s interest',
      advice: `That ${verb} a whole year’s interest. The APY is for 365 days, whatever the term.`,
      value: grown(offer, 365),
    },
    days !== 365 && {
      id: 'apy-prorated',
      name: 'APY shared out evenly',
      advice: `That ${verb} simple interest at the APY. An APY has compounding in it, so the share of a year is a power.`,
      value: simple,
      optional: true,
    },
    {
      id: 'year-of-360',
      name: 'A year of 360 days',
      advice: 'That counts 360 days to the year. An APY counts 365.',
      value: principal.times(rationalPower(rate.plus(1), days, 360)),
      optional: true,
    },
  ];
}

function penaltySlips({ principal, rate, quoted, forfeit }: CdOffer, nominal: Decimal): Slips {
  const [yearly, years] = [principal.times(nominal), yearsIn(forfeit)];
  if (!yearly.times(years).gt(0)) return [];
  return [
    {
      id: 'year-forfeited',
      name: 'A full year forfeited',
      advice: 'That gives up a whole year’s interest. Multiply by the share of a year that is forfeited.',
      value: yearly,
    },
    {
      id: 'rate-halved',
      name: 'Rate halved in the penalty',
      advice:
        'That halves the rate. The penalty is simple interest, with the yearly rate and the time in years.',
      value: yearly.times(years).div(2),
    },
    quoted === 'apy' && {
      id: 'penalty-at-apy',
      name: 'APY used in the penalty',
      advice: 'That uses the APY. The penalty is figured at the interest rate behind it.',
      value: principal.times(rate).times(years),
    },
  ];
}

export default {
  balance: (offer, { results }) => [
    ...maturitySlips(offer, 'adds'),
    interestForBalance(results.interest.value),
  ],
  interest: (offer) => [
    ...less(maturitySlips(offer, 'is'), offer.principal),
    balanceForInterest(grown(offer, daysIn(offer.term, offer.opened))),
  ],
  penalty: (offer, { results }) => penaltySlips(offer, results['nominal-rate'].value),
  'cash-out'({ held, ...offer }, outcome) {
    const [value, penalty] = [outcome.results['held-value'].value, resultOf(outcome, 'penalty')];
    return [
      ...penaltySlips(offer, outcome.results['nominal-rate'].value).map(
        (slip) => slip && { ...slip, value: value.minus(slip.value) },
      ),
      penalty.gt(0) && {
        ...penaltyLeftOut('That is what the CD holds. The penalty has still to come off.'),
        value,
      },
      value.gt(offer.principal) && {
        id: 'from-deposit',
        name: 'Interest earned left out',
        advice: 'That takes the penalty from the bare deposit. The interest earned so far is yours too.',
        value: offer.principal.minus(penalty),
      },
      ...less([notHalved(offer, daysIn(held, offer.opened))], penalty),
    ];
  },
} satisfies SlipsOf<typeof example>;
