import { Decimal } from '../../engine/basics/decimal';
import { currency } from '../currency';

/** Arithmetic that cannot be worked out. The message is for the learner. */
export class BadArithmetic extends Error {}

/** A number, a name, or one sign. */
export type Token = Decimal | string;

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹⁻';

const GROUPED = /^\$?[1-9]\d{0,2}(?:,\d{3})+(?!\d)(?:\.\d*)?/;
const WITH_POINT = /^\$?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d{1,3})?/i;
const WITH_COMMA = /^\$?\d+,\d+/;

/** The page's own sign is read as $ is. */
function withoutOwnSign(typed: string): string {
  const [before, after] = currency.sign.map((part) => part.trim().replace('$', '[$]'));
  if (after) return typed.replace(new RegExp(`(\\d)\\s?${after}`, 'gi'), '$1');
  return before ? typed.replace(new RegExp(`(^|[^a-z])${before}\\s?(?=\\d)`, 'gi'), '$1$$') : typed;
}

/** One spelling for each sign, whichever keyboard it came from. */
function respell(typed: string): string {
  return withoutOwnSign(typed)
    .replace(
      /[⁰¹²³⁴-⁹⁻]+/g,
      (run) => `^(${run.replace(/./g, (each) => '0123456789-'.charAt(SUPERSCRIPTS.indexOf(each)))})`,
    )
    .replace(/\p{No}/gu, '?')
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/\*\*/g, '^')
    .replace(/[×·⋅∗]/g, '*')
    .replace(/([\d)%] *)x(?= *[-\d.($])/gi, '$1*')
    .replace(/[÷⁄∕]/g, '/')
    .replace(/[\p{Pd}−]/gu, '-')
    .replace(/[[{]/g, '(')
    .replace(/[\]}]/g, ')');
}

/** The number that `text` starts with, and its length. In a list, a comma ends a number unless a $ began it. */
function leadingNumber(text: string, isInList: boolean): [Decimal, number] | undefined {
  const [grouped] = (isInList && !text.startsWith('$') ? null : GROUPED.exec(text)) ?? [];
  if (grouped) return [new Decimal(grouped.replace(/[$,]|\.$/g, '')), grouped.length];
  const [digits] = (isInList ? null : WITH_COMMA.exec(text)) ?? WITH_POINT.exec(text) ?? [];
  if (!digits) return undefined;
  if (isInList && /^0\d/.test(digits))
    throw new BadArithmetic('Leave the thousands commas out of a function.');
  return [new Decimal(digits.replace('$', '').replace(',', '.')), digits.length];
}

/** `takesList` says whether a name is a function of several arguments. */
export function tokensOf(typed: string, takesList: (name: string) => boolean): Token[] {
  const tokens: Token[] = [];
  // Where arguments are parted by semicolons, the comma is free to be a decimal mark.
  const hasCommaLists = !typed.includes(';');
  const openLists: boolean[] = [];
  for (let rest = respell(typed).trim(); rest;) {
    const [word = rest] = /^(?:\$?[a-z]+\$?\d*|.)/isu.exec(rest) ?? [];
    const isInList = hasCommaLists && openLists.at(-1) === true;
    const [token, length] = leadingNumber(rest, isInList) ?? [word, word.length];
    const last = tokens.at(-1);
    if (token === '(') openLists.push(typeof last === 'string' && takesList(last));
    if (token === ')') openLists.pop();
    tokens.push(token === ';' ? ',' : token);
    rest = rest.slice(length).trimStart();
  }
  return tokens;
}
