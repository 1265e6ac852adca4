import type { JSX } from 'preact';
import { figureValue } from '../../kit/example/figure';
import { type Key, KEY_NAMES, KEYS } from '../../kit/subjects/time-value/key-names';
import styles from '../../styles/example/key-pad.css?inline';
import type tvm from '../../topics/financial-calculators/tvm/definition';
import { announce } from '../runtime/dom';
import type { ViewProps } from '../runtime/example';

/** The five keys of `tvm`. Pressing one computes it, and the last answer stays in its own key, as on a calculator. */
export default function KeyPad({ example }: ViewProps<typeof tvm>): JSX.Element {
  const { definition, worked, current, texts, set } = example;
  const { answer } = worked.outcome.results;
  const shown = current ? figureValue(answer) : undefined;
  const held = (key: Key): string | undefined =>
    key === texts.solve ? shown : current ? definition.inputs[key].write(worked.values[key]) : texts[key];
  const compute = (key: Key): void => {
    if (key === texts.solve) return announce(current ? worked.outcome.summary : 'There is no answer yet.');
    set({ ...(shown && { [texts.solve]: shown }), solve: key });
  };
  return (
    <div class="key-pad" role="group" aria-label="Key to compute">
      <style dangerouslySetInnerHTML={{ __html: styles }} />
      {KEYS.map((key) => (
        <button type="button" aria-pressed={key === texts.solve} onClick={() => compute(key)}>
          <b>{KEY_NAMES[key]}</b> <span class="live">{held(key)?.replace('-', '−') ?? '?'}</span>
        </button>
      ))}
    </div>
  );
}
