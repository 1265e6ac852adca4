import type { JSX } from 'preact';
import { linkQuery } from '../../kit/example/link';
import type { PartProps } from '../runtime/example';
import { sitePath } from '../runtime/site-path';

export default function EmbedOrigin({ example: { definition, texts } }: PartProps): JSX.Element {
  const href = sitePath(`/examples/${definition.id}/`) + linkQuery(definition, texts);
  return (
    <a target="_blank" rel="noopener" href={href}>
      Open this example on Twice a Year
    </a>
  );
}
