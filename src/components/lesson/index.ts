import Example from '../example/Example.astro';
import { proseComponents } from '../prose';
import { withScope } from '../scope';
import Answer from './Answer.astro';
import Blank from './Blank.astro';
import Chain from './Chain.astro';
import Chart from './Chart.astro';
import Check from './Check.astro';
import Choice from './Choice.astro';
import Diagram from './Diagram.astro';
import Equation from './Equation.astro';
import Field from './Field.astro';
import Guess from './Guess.astro';
import Opening from './Opening.astro';
import Reply from './Reply.astro';
import Result from './Result.astro';
import Sliders from './Sliders.astro';
import Try from './Try.astro';
import Value from './Value.astro';
import View from './View.astro';
import When from './When.astro';
import Words from './Words.astro';

/** What an author can write in a lesson. `lessonExample` is the example whose numbers the prose follows. */
export function lessonComponents(file: string, lessonExample: string): Record<string, unknown> {
  const live = {
    Blank,
    Chart,
    Check,
    Diagram,
    Equation,
    Field,
    Guess,
    Opening,
    Result,
    Sliders,
    Try,
    Value,
    View,
    When,
    Words,
  };
  return {
    ...proseComponents(file),
    ...{ Answer, Chain, Choice, Reply },
    ...withScope({ Example }, { file }),
    ...withScope(live, { file, lessonExample }),
  };
}
