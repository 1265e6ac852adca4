import type { Definition } from '../../kit/example/definition';
import type { Ask } from './assignment-link';

// A question keeps the rates that it was set with, so that announcing another changes no mark.

const PIN = 'rates';

/** The example with one more input, which limits the rates that it may look up. */
export function withRatesInput(definition: Definition): Definition {
  const { announced, inputs } = definition;
  return announced ? { ...definition, inputs: { ...inputs, [PIN]: announced.input } } : definition;
}

/** For a question that is being set now. */
export function pinned({ announced }: Definition, ask: Ask): Ask {
  const params = new URLSearchParams(ask.query);
  if (!announced || params.has(PIN)) return ask;
  params.set(PIN, announced.latest);
  return { ...ask, query: `${params}` };
}
