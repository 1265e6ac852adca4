const ENGLISH =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety';
const FRENCH = 'zéro un deux trois quatre cinq six sept huit neuf dix onze douze';

/** Words that say nothing about the value, in any field. */
const FILLER = 'about approx approximately around roughly at of for the is';

function numberOf(word = ''): number {
  const index = Math.max(...[ENGLISH, FRENCH].map((words) => words.split(' ').indexOf(word)));
  return { une: 1, quinze: 15, vingt: 20, trente: 30 }[word] ?? (index > 20 ? (index - 18) * 10 : index);
}

/** "twenty-five" is 25, "two and a half" is "2 1/2", and "minus" is a sign. */
export function wordsToDigits(text: string): string {
  return text
    .replace(/([a-z]+ty|dix|vingt|trente)[ -]([a-z]+)/g, (all, tens: string, ones: string) =>
      numberOf(tens) > 9 && numberOf(ones) > 0 && numberOf(ones) < 10
        ? `${numberOf(tens) + numberOf(ones)}`
        : all,
    )
    .replace(/[a-zé]+/g, (word) => (numberOf(word) >= 0 ? `${numberOf(word)}` : word))
    .replace(/(\d)( ?[a-z%]+)?[ -](?:and|et|&)[ -](?:(?:a|1)[ -]half|1\/2|demie?)\b/, '$1 1/2$2')
    .replace(/^(minus|negative) /, '-');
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
