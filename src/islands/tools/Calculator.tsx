import type { JSX } from 'preact';
import { keysLoader } from '../../catalog/keys';
import { KeyedProblems } from '../keys/KeyedProblems';
import type { PartProps } from '../runtime/example';
import { useLoaded } from '../runtime/use-loaded';

export default function Calculator({ example }: PartProps): JSX.Element | null {
  const { id } = example.definition;
  const model = useLoaded(id, async () => keysLoader(id)?.(), 'failed' as const);
  if (!model) return null;
  if (model === 'failed')
    return <p role="alert">The keystrokes could not be loaded. Check the connection and reload the page.</p>;
  return (
    <div>
      {!example.current && (
        <p class="not-current">Not current: these are for the last numbers that had an answer.</p>
      )}
      <KeyedProblems example={example} model={model} />
    </div>
  );
}
