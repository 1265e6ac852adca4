import { useEffect, useState } from 'preact/hooks';
import type { Question } from '../../kit/questions/question';
import { chosen } from '../book/chosen';
import { inLetters, type Typeset } from '../runtime/example';
import { loadFormulas } from './load-formulas';

/** Puts a reply in the letters of its question's steps, once those have come. */
export function useWording({ worked: { definition } }: Question): (text: string) => string {
  const [{ typeset }, setLoaded] = useState<{ typeset?: Typeset }>({});
  useEffect(() => {
    // The hints report a failure, where the formulas are missed.
    if (chosen.typeset)
      loadFormulas(definition.id).then(
        (loaded) => setLoaded({ typeset: loaded }),
        () => setLoaded({}),
      );
  }, [definition]);
  return (text) => inLetters(text, typeset);
}
