import { proseComponents } from '../prose';
import { type StoryScope, withScope } from '../scope';
import Chart from './Chart.astro';
import Convention from './Convention.astro';
import Depth from './Depth.astro';
import Diagram from './Diagram.astro';
import Field from './Field.astro';
import Result from './Result.astro';
import Steps from './Steps.astro';
import Table from './Table.astro';
import View from './View.astro';
import When from './When.astro';
import Words from './Words.astro';

/** What an author can write in an example's story. */
export function storyComponents(scope: StoryScope): Record<string, unknown> {
  return {
    ...proseComponents(scope.file),
    ...withScope(
      { Chart, Convention, Depth, Diagram, Field, Result, Steps, Table, View, When, Words },
      scope,
    ),
  };
}
