import type { JSX } from 'preact';
import { ExampleButton } from '../parts/ExampleButton';
import type { PartProps } from '../runtime/example';

export default function Onward({ example }: PartProps): JSX.Element {
  const { onward } = example.worked.outcome;
  return <p>{onward && <ExampleButton {...onward} />}</p>;
}
