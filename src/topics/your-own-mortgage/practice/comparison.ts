import { dollars, resultAt, type Side, whichIsLarger } from '../../../kit/questions';
import plan from '../mortgage-plan/definition';
import { drawStatement, statementText } from './statement';

/** The same lump sum, paid early or late. */
export default whichIsLarger((random) => {
  const statement = drawStatement(random);
  const { principal, rate, payment } = statement;
  const [amount, early] = [random.amount(5000, 30000, 1000), random.pick([6, 12, 18])];
  const late = early + random.pick([24, 30, 36]);
  const [ana, ben] = random.pick([
    [early, late],
    [late, early],
  ] as const);
  const growth = (months: number): string => `${rate.div(2).plus(1)}^${months === 1 ? '(1/6)' : months / 6}`;
  const side = (name: string, number: number): Side => ({
    name,
    ...resultAt(plan, 'owed', { ...statement, lumps: [{ number, amount }], cents: 'carried' }),
    sum: `${principal} * ${growth(60)} - ${payment} * (${growth(60)} - 1) / (${growth(1)} - 1) - ${amount} * ${growth(60 - number)}`,
  });
  return {
    text: `${statementText(statement)} Two borrowers have this same loan, and each pays one lump sum of ${dollars(amount)}: Ana with payment ${ana}, and Ben with payment ${ben}. Who owes more after payment 60?`,
    hint: 'They pay the same dollars in all. Whose debt was smaller in between?',
    sides: [side('Ana', ana), side('Ben', ben)],
    because: 'a later lump sum saves less interest',
    wrong: [
      {
        id: 'timing-ignored',
        name: 'Timing of a lump sum ignored',
        picks: 'same',
        because: 'each has paid the same amount by then',
        reply: 'They have, but more of one borrower’s money went to interest while the debt was larger.',
      },
      {
        id: 'early-goes-to-interest',
        name: 'Lump sum split like a payment',
        picks: 'smaller',
        because: 'money paid early in a loan goes mostly to interest',
        reply:
          'That can be true of a regular payment. A lump sum comes off the debt in full, whenever it is paid.',
      },
    ],
  };
});
