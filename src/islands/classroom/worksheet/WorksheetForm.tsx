import type { JSX } from 'preact';
import { MOST_QUESTIONS, type Offered } from '../../../practice/links/selection-link';
import { MOST_VERSIONS, type SheetTexts } from '../../../practice/links/worksheet-link';
import { Radios, type Setup, TextField } from '../setup/controls';
import { NumberFields } from '../setup/NumberFields';
import { TopicPicker } from '../setup/TopicPicker';

const VIEWS = Object.entries({ 0: 'The questions', 1: 'The answer key' });
const LAYOUTS = Object.entries({ roomy: 'With room to work', compact: 'Compact' });

export function WorksheetForm({
  offered,
  ...setup
}: Setup<keyof SheetTexts> & { offered: Offered }): JSX.Element {
  return (
    <form class="setup" onSubmit={(event) => event.preventDefault()}>
      <TopicPicker {...setup} offered={offered} />
      <NumberFields {...setup}>
        <TextField {...setup} name="count" label={`Questions, up to ${MOST_QUESTIONS}`} isWhole />
        <TextField {...setup} name="versions" label={`Versions, up to ${MOST_VERSIONS}`} isWhole />
      </NumberFields>
      <p class="aside">The seed picks the numbers. Versions ask the same things with different ones.</p>
      <div class="setup-columns">
        <Radios {...setup} name="key" label="Show" options={VIEWS} />
        <Radios {...setup} name="layout" label="Layout" options={LAYOUTS} />
      </div>
    </form>
  );
}
