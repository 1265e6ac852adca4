import example from '../spreadsheet/definition';
import { type Side, span, whichIsLarger } from '../../../kit/questions';
import { growthSide } from '../../../kit/questions/shapes/growth';

/** Two FV formulas that differ only in how often they compound. */
export default whichIsLarger((random) => {
  const terms = {
    principal: random.amount(2000, 30000, 500),
    rate: random.rate(2.4, 8.4, 1.2),
    years: random.amount(3, 15, 1),
  };
  const [first, second] = random.pick<[number, number]>([
    [1, 2],
    [2, 1],
    [2, 12],
    [12, 2],
    [1, 4],
    [4, 1],
  ]);
  const formula = (n: number): string =>
    `=FV(${terms.rate.div(n)}, ${terms.years.times(n)}, 0, -${terms.principal})`;
  const side = (name: string, frequency: number): Side => growthSide(name, example, { ...terms, frequency });
  return {
    text: `One cell holds ${formula(first)}, and another holds ${formula(second)}. Both are for ${span(terms.years)}. Which shows more?`,
    hint: 'The first argument is the rate for one period, and the second counts the periods. What yearly rate does each formula stand for?',
    sides: [side('The first', first), side('The second', second)],
    because: 'it pays the same yearly rate in more parts',
    wrong: [
      {
        id: 'period-rate-as-yearly',
        name: 'A period’s rate read as a yearly rate',
        picks: 'smaller',
        because: 'it has the higher yearly rate',
        reply:
          'The first argument is the rate for one period. Multiply it by the periods in a year, and the two rates are equal.',
      },
      {
        id: 'simple-interest',
        name: 'Simple interest',
        picks: 'same',
        because: 'the rate times the number of periods is the same in both',
        reply: 'That makes their simple interest equal. FV compounds, and one of them does so more often.',
      },
      {
        id: 'periods-as-years',
        name: 'Periods read as years',
        picks: 'larger',
        because: 'it leaves the money in for more years',
        reply: 'The second argument counts periods. Both formulas cover the same years.',
      },
    ],
  };
});
