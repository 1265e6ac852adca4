const ENGLISH =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety';
const FRENCH =
  'zéro un deux trois quatre cinq six sept huit neuf dix onze douze treize quatorze quinze seize - - - vingt trente';

/** Words that say nothing about the value, in any field. */
const FILLER = 'about approx around at of for the';

/** Both lists count up to twenty, and then by tens. Any other word is -1. */
export function numberOf(word: string): number {
  const index = Math.max(
    ...[ENGLISH, FRENCH].map((words) => words.split(' ').indexOf(word === 'une' ? 'un' : word)),
  );
  return index > 20 ? (index - 18) * 10 : index;
}

/** "twenty-five" is 25, "a year and a half" is "1 1/2 year", and "minus" is a sign. */
export function wordsToDigits(text: string): string {
  return (
    text
      .replace(/([a-z]+ty|dix|vingt|trente)[ -]([a-z]+)/g, (all, tens: string, ones: string) =>
        numberOf(tens) > 9 && numberOf(ones) > 0 && numberOf(ones) < 10
          ? `${numberOf(tens) + numberOf(ones)}`
          : all,
      )
      .replace(/[a-zé]+/g, (word) => (numberOf(word) < 0 ? word : `${numberOf(word)}`))
      .replace(
        /(\d) point((?: \d+\b)+)/,
        (_, whole, digits: string) => `${whole}.${digits.replaceAll(' ', '')}`,
      )
      .replace(/^half an? /, '1/2 ')
      // "a" counts one only before a unit: "a loan" is not $1.
      .replace(/^(a |(?=half))(?=half|year|mon|week|day|quar|hund|thou|mill|lakh|crore)/, '1 ')
      .replace(/^an? /, '')
      .replace(/^(\d\d?) hundred(?:(?: and)? (\d\d?)\b)?/, (_, count, rest = 0) => `${count * 100 + +rest}`)
      .replace(/(\d)( ?[a-z%]+)?[ -](?:and|et)[ -](?:[a1][ -]half|1\/2|demie?)\b/, '$1 1/2$2')
      .replace(/^(minus|negative) /, '-')
  );
}

/** Drops the listed words, and fillers, from either end. Between two numbers they stay, so that the two never join. */
export function dropWords(text: string, words: string): string {
  const harmless = `${FILLER} ${words}`.split(' ');
  return (
    text
      .replace(/^([~≈@]|(pv?|r|t) ?=)/, '')
      // These hyphens join words, and must not be left behind as a minus.
      .replace(/([\w%] ?)- ?(?=[a-z])/g, '$1 ')
      // The dash of "rate - 5" may or may not be a minus, so that word stays and is refused.
      .replace(/^\D+|\D+$/g, (end) =>
        end.replace(/([a-zé]+)(-| - |\.| ?[:=])?/g, (all, word: string, mark = '') =>
          harmless.includes(word) && !mark.includes('-') ? '' : all,
        ),
      )
      .replace(/\( *\)/, '')
      .trim()
  );
}
