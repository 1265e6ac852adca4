import { Decimal, toCents } from '../../engine/basics/decimal';
import { compoundBalance, type Frequency, simpleBalance } from '../../engine/growth/growth';
import { roughGrowth } from '../../engine/growth/rough';
import { money } from '../example/figure';
import type { Piece } from './picture';
import type { Ink } from './ink';
import { upTo } from './axis-marks';

export interface Deposit {
  principal: Decimal;
  rate: Decimal;
}

/** A balance as the deposit, the interest on it, and the interest on that. A shrinking one shows what it has lost. */
function stack(principal: number, simple: number, balance: number, look?: Ink['look']): Piece[] {
  if (balance < principal)
    return [
      { tone: 'principal', size: balance, look },
      { tone: 'loss', size: principal - balance, look: look ?? 'hollow' },
    ];
  return [
    { tone: 'principal', size: principal, look },
    { tone: 'interest', size: Math.min(simple, balance) - principal, look },
    { tone: 'compounding', size: Math.max(balance - simple, 0), look },
  ];
}

/** The same stack, labeled to the cent. */
function labeledStack({ principal, rate }: Deposit, frequency: Frequency, years: Decimal): Piece[] {
  const balance = compoundBalance(principal, rate, frequency, years);
  // Inside the first period the curve runs just under the straight line.
  const simple = Decimal.min(simpleBalance(principal, rate, years), balance);
  const labels: [string, Decimal][] = balance.lt(principal)
    ? [
        ['Left', balance],
        ['Lost', principal.minus(balance)],
      ]
    : [
        ['Deposit', principal],
        ['Interest', simple.minus(principal)],
        ['Interest on\ninterest', balance.minus(simple)],
      ];
  return stack(+principal, +simple, +balance).map((piece, index) => {
    const [name, value] = labels[index] ?? [];
    return value ? { ...piece, name, figure: money(toCents(value)) } : piece;
  });
}

/**
 * A column at the start and after each of `count` spells of `every` years. The one at `focus` is labeled, at `time`
 * years, and those after it are faint.
 */
export function growthColumns(
  deposit: Deposit,
  frequency: Frequency,
  { every, count, focus, time }: { every: Decimal; count: number; focus: number; time: Decimal },
): Piece[][] {
  const [principal, spellRate] = [+deposit.principal, +deposit.rate.times(every)];
  const [spell, growth] = [+every, roughGrowth(deposit.rate, frequency)];
  return upTo(count + 1).map((index) =>
    index === focus
      ? labeledStack(deposit, frequency, time)
      : stack(
          principal,
          principal * (1 + spellRate * index),
          principal * growth(spell * index),
          index > focus ? 'faint' : undefined,
        ),
  );
}
