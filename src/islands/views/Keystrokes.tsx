import type { JSX } from 'preact';
import keys from '../../topics/financial-calculators/tvm/keys';
import type { KeysOf } from '../../kit/keys/keys';
import { KeyedProblems } from '../keys/KeyedProblems';
import type { PartProps } from '../runtime/example';

/** The keystrokes for `tvm`, in the open. Unlike the drawer, it is complete with scripts off. */
export default function Keystrokes({ example }: PartProps): JSX.Element {
  return <KeyedProblems example={example} model={keys as KeysOf} />;
}
