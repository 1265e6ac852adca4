import { type Decimal, trim, ZERO } from '../../engine/basics/decimal';
import { E, FUNCTIONS, power } from './functions';
import { BadArithmetic, type Token, tokensOf } from './tokens';

export type Letters = ReadonlyMap<string, Decimal>;

/** No figure on the way to an answer may have more digits than this before its point. */
const MOST_DIGITS = 30;

const isName = (token: Token | undefined): token is string =>
  typeof token === 'string' && /[a-z]/i.test(token);

function checked(value: Decimal): Decimal {
  if (!value.isFinite())
    throw new BadArithmetic(
      'That has no value. Look for a division by zero, or a root or logarithm of a negative number.',
    );
  if (value.e >= MOST_DIGITS) throw new BadArithmetic('A number in that is too large to work out.');
  return value;
}

function unknown(name: string): BadArithmetic {
  return new BadArithmetic(
    /^\$?[a-z]\$?\d+$/i.test(name)
      ? `Type the number that ${name.toUpperCase()} holds in place of its name.`
      : `Can’t read “${name.slice(0, 20)}”. Use numbers, + − × ÷ ^ and parentheses.`,
  );
}

/**
 * Works out arithmetic by recursive descent; the text is never run. Powers bind first and to the right, as on
 * paper, so −2^2 is −4. Throws BadArithmetic.
 */
export function calculate(text: string, letters: Letters = new Map()): Decimal {
  const tokens = tokensOf(text, (name) => (FUNCTIONS.get(name.toLowerCase())?.[1] ?? 0) > 1);
  const take = (sign: string): boolean => tokens[0] === sign && tokens.shift() === sign;

  function stuck(): BadArithmetic {
    const [token] = tokens;
    if (token === undefined) return new BadArithmetic('That stops short. A number is missing at the end.');
    if (typeof token !== 'string') return new BadArithmetic(`A sign is missing before ${token}.`);
    if (token === ')') return new BadArithmetic('A “)” has no “(” or no number before it.');
    return /^[-+*/^,]$/.test(token) ? new BadArithmetic(`The “${token}” is out of place.`) : unknown(token);
  }

  function closed<Inside>(inside: Inside): Inside {
    if (take(')')) return inside;
    throw tokens.length ? stuck() : new BadArithmetic('A “(” is never closed.');
  }

  function named(name: string): Decimal {
    const value = letters.get(name) ?? (name === 'e' ? E : undefined);
    if (value) return value;
    const entry = FUNCTIONS.get(name.toLowerCase());
    if (!entry) throw unknown(name);
    const [least, most, work] = entry;
    const title = name.toUpperCase();
    if (!take('(')) throw new BadArithmetic(`${title} needs parentheses after it.`);
    const values = [sum()];
    // As in a spreadsheet, an argument that is left empty is zero.
    while (take(',')) values.push(tokens[0] === ',' || tokens[0] === ')' ? ZERO : sum());
    if (closed(values).length >= least && values.length <= most) return work(...values);
    const wanted = least === most ? least : `${least} to ${most}`;
    throw new BadArithmetic(
      `${title} takes ${wanted} argument${most > 1 ? 's' : ''}, and that has ${values.length}.`,
    );
  }

  function operand(): Decimal {
    if (take('(')) return closed(sum());
    const [token] = tokens;
    if (typeof token !== 'object' && !isName(token)) throw stuck();
    tokens.shift();
    return typeof token === 'string' ? named(token) : token;
  }

  function signed(): Decimal {
    if (take('-')) return signed().neg();
    if (take('+')) return signed();
    const value = checked(operand());
    const base = take('%') ? value.div(100) : value;
    return take('^') ? checked(power(base, signed())) : base;
  }

  function product(): Decimal {
    for (let value = signed(); ; value = checked(value)) {
      if (take('/')) value = value.div(signed());
      // P(1 + i) is a product, as on paper.
      else if (take('*') || tokens[0] === '(' || isName(tokens[0])) value = value.times(signed());
      else return value;
    }
  }

  function sum(): Decimal {
    for (let value = product(); ;) {
      if (take('+')) value = value.plus(product());
      else if (take('-')) value = value.minus(product());
      else return value;
    }
  }

  const value = sum();
  if (tokens.length) throw stuck();
  return trim(value);
}
