import { Decimal, toCents, ZERO } from '../../../../engine/basics/decimal';
import { roughGrowth } from '../../../../engine/growth/rough';
import { periodName } from '../../../../kit/inputs/frequency';
import { factor, money, percent } from '../../../../kit/example/figure';
import { amountText } from '../../../../kit/example/wording';
import { formatCount, formatPercent } from '../../../../numbers/format';
import type { Diagram, Stop } from '../../../../kit/pictures/picture';
import { type ValuesOf, type OutcomeOf } from '../../../../kit/example/definition';
import { hopAlong } from '../../../../kit/pictures/hop-along';
import { upTo } from '../../../../kit/pictures/axis-marks';
import type example from '../definition';

type Values = ValuesOf<typeof example>;
type Shown = OutcomeOf<typeof example>;

/** Days, and compounding without pause, are drawn as this many hops. */
const MOST_HOPS = 90;

/** Where $100 stands once it has gained this share. */
const stopAt = (gain: Decimal): Stop => ({
  at: gain,
  tone: gain.isZero() ? 'principal' : 'answer',
  figure: money(toCents(gain.plus(1).times(100))),
});

/** The line measures money, not time, so the compounded hops land past the single one. */
export function overshoot({ rate, frequency }: Values, { results }: Shown): Diagram {
  const [apy, gap] = [results.apy.value, results.gap.value];
  const isSmooth = frequency === 'continuous';
  const count = isSmooth ? MOST_HOPS : Math.min(frequency, MOST_HOPS);
  const each = isSmooth ? '' : formatPercent(rate.div(frequency));
  const hops = isSmooth
    ? 'Compounding without pause'
    : `${formatCount(new Decimal(frequency), 'hop')} of ${each}`;
  const [start, growth] = [stopAt(ZERO), roughGrowth(apy)];
  const between = upTo(count - 1).map((index): Stop =>
    count === 2 ? stopAt(rate.div(2)) : { at: growth((index + 1) / count) - 1 },
  );
  const stated = formatPercent(rate);
  return {
    title: `How far ${amountText(100)} gets in a year`,
    frame: () => ({
      pictures: [
        {
          kind: 'hops',
          lanes: [
            hopAlong(`1 hop of ${stated}`, [start, stopAt(rate)], stated, 'compare'),
            hopAlong(hops, [start, ...between, stopAt(apy)], count > 4 ? '' : each),
          ],
          magnifier: {
            at: apy,
            title: 'The finish, magnified',
            pieces: [
              // Only the tail of the stated rate is in view.
              {
                tone: 'interest',
                size: gap.isZero() ? 1 : gap.times(2),
                name: 'Tail end of',
                figure: percent(rate),
              },
              {
                tone: 'compounding',
                size: gap,
                name: rate.lt(0) ? 'Loss avoided' : 'Overshoot',
                figure: percent(gap),
              },
            ],
          },
        },
      ],
      says: `The year’s change is ${formatPercent(apy)}: the stated ${stated}, plus ${formatPercent(gap)} from compounding.`,
    }),
  };
}

export function thereAndBack({ rate, frequency }: Values, { results }: Shown): Diagram {
  const apy = results.apy.value;
  const isSmooth = frequency === 'continuous';
  const places: Omit<Stop, 'at'>[] = [
    { figure: percent(rate), text: 'nominal', tone: 'interest' },
    ...(isSmooth ? [] : [{ figure: percent(rate.div(frequency)), text: `a ${periodName(frequency)}` }]),
    { figure: factor(apy.plus(1)), text: 'factor' },
    { figure: percent(apy), text: 'APY' },
  ];
  const stops = places.map((place, at) => ({ ...place, at }));
  const there = isSmooth ? ['e to that power', '− 1'] : [`÷ ${frequency}`, `+ 1, power ${frequency}`, '− 1'];
  const back = isSmooth ? ['+ 1', 'ln'] : ['+ 1', `power 1/${frequency}, − 1`, `× ${frequency}`];
  return {
    title: 'The same road, both ways',
    frame: () => ({
      pictures: [
        {
          kind: 'hops',
          lanes: [
            hopAlong('To the APY', stops, there),
            hopAlong('And back, from the right', [...stops].reverse(), back, 'alternative'),
          ],
        },
      ],
      says: `Each move from ${formatPercent(rate)} to ${formatPercent(apy)} has an opposite. The way back undoes the last one first.`,
    }),
  };
}
