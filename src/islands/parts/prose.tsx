import type { JSX } from 'preact';
import { figureText, figureValue } from '../../kit/example/figure';
import type { PartProps } from '../runtime/example';

export function Result({ example, name }: PartProps<{ name: string }>): JSX.Element | null {
  const figure = example.worked.outcome.results[name];
  if (!figure) return null;
  return (
    <data data-result={name} value={figureValue(figure)}>
      {figureText(figure)}
    </data>
  );
}

export function Words({ example, name }: PartProps<{ name: string }>): JSX.Element {
  return <>{example.worked.outcome.words[name]}</>;
}

export function Convention({ example }: PartProps): JSX.Element {
  return <>{example.worked.outcome.convention}</>;
}
