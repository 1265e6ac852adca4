import type { OutcomeOf } from '../../../kit/example/definition';
import type example from './definition';
import type { Values } from './inputs';

/** The keys with the answer filled in. */
export const answered = (values: Values, { results }: OutcomeOf<typeof example>): Values => ({
  ...values,
  [values.solve]: results.answer.value,
});
