import type { JSX } from 'preact';
import type definition from '../../topics/financial-calculators/tvm/definition';
import keys from '../../topics/financial-calculators/tvm/keys';
import { KeyedProblems } from '../keys/KeyedProblems';
import type { ViewProps } from '../runtime/example';

/** The keystrokes for `tvm`, in the open. Unlike the drawer, it is complete with scripts off. */
export default function Keystrokes({ example }: ViewProps<typeof definition>): JSX.Element {
  return <KeyedProblems example={example} model={keys} />;
}
