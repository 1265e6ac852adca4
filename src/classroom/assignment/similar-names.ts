import { studentKey } from './student';

/** Letters that Unicode does not take apart, as a keyboard without them would spell them. */
const PLAIN: Record<string, string> = { æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ð: 'd', þ: 'th' };

/** In a shorter name, one letter often makes another person: Dan Li and Don Li. */
const SHORTEST_MISTYPED = 8;

function wordsOf(name: string): string[] {
  const plain = studentKey(name)
    .normalize('NFD')
    .replace(/[\u0300-\u036f']/g, '')
    .replace(/./g, (letter) => PLAIN[letter] ?? letter);
  return (plain.match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).map((word) => word.replace(/^0+(?=\d+$)/, ''));
}

const digitsIn = (text: string): string => text.replace(/\P{N}/gu, '');

/** At most one letter added, dropped or changed, or two swapped. */
function isOneSlipApart(one: string, other: string): boolean {
  let same = 0;
  while (same < one.length && one[same] === other[same]) same += 1;
  const [rest, otherRest] = [one.slice(same), other.slice(same)];
  return (
    [rest, rest.slice(1)].some((each) => each === otherRest || each === otherRest.slice(1)) ||
    rest.charAt(1) + rest.charAt(0) + rest.slice(2) === otherRest
  );
}

/** Whether two names could be one student's. It only prompts an offer: `studentKey` alone picks the paper. */
export function areSimilar(name: string, otherName: string): boolean {
  const [words, others] = [wordsOf(name), wordsOf(otherName)];
  if (!words.length || !others.length) return false;
  const isWithin = (some: string[], all: string[]): boolean => some.every((word) => all.includes(word));
  if (isWithin(words, others) || isWithin(others, words)) return true;
  const [one, other] = [words.join(''), others.join('')];
  // Classmates' student numbers are often one digit apart.
  const canBeMistyped =
    digitsIn(one) === digitsIn(other) && Math.max(one.length, other.length) >= SHORTEST_MISTYPED;
  return one === other || (canBeMistyped && isOneSlipApart(one, other));
}
