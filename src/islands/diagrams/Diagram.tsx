import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Frame, Picture } from '../../kit/pictures/picture';
import { announce } from '../runtime/dom';
import type { PartProps } from '../runtime/example';
import { useUntilEdit } from '../runtime/use-until-edit';
import { Blocks } from './Blocks';
import { Hops } from './Hops';
import { Key } from './ink';
import { LinePicture } from './LinePicture';
import { Strips } from './Strips';

function draw(picture: Picture): JSX.Element {
  if (picture.kind === 'blocks') return <Blocks {...picture} />;
  if (picture.kind === 'strips') return <Strips {...picture} />;
  return picture.kind === 'hops' ? <Hops {...picture} /> : <LinePicture {...picture} />;
}

/** Sets what follows a caret as an exponent. */
const raised = (sum: string): (string | JSX.Element)[] =>
  sum.split(/\^(\S+)/).map((text, index) => (index % 2 ? <sup>{text}</sup> : text));

const spoken = ({ sum = '', says }: Frame): string => `${says} ${sum}`;

export function Diagram({
  example: { worked, teaching },
  name,
}: PartProps<{ name: string }>): JSX.Element | null {
  const [chosen, setChosen] = useUntilEdit<number>(worked);
  const diagram = useMemo(() => teaching?.diagrams?.[name]?.(worked.values, worked.outcome), [worked]);
  if (!diagram) return null;

  const { count = 1, start = 0, name: stepName } = diagram.steps ?? {};
  const last = count - 1;
  const step = chosen ?? Math.min(start, last);
  const frame = diagram.frame(step);
  const move = (to: number): void => {
    setChosen(to);
    announce(spoken(diagram.frame(to)));
  };
  const next = (): void => move(step < last ? step + 1 : 0);

  return (
    <>
      <p class="chart-title">{diagram.title}</p>
      <div class={last > 0 ? 'pictures steppable' : 'pictures'} onClick={last > 0 ? next : undefined}>
        {frame.pictures.map(draw)}
      </div>
      {last > 0 && (
        <div class="stepper needs-script">
          <label class="slider">
            <input
              type="range"
              autocomplete="off"
              max={last}
              value={step}
              aria-label={`${diagram.title}: ${stepName}`}
              aria-valuetext={spoken(frame)}
              onInput={(event) => setChosen(Number(event.currentTarget.value))}
            />
          </label>
          <button type="button" onClick={next}>
            {step < last ? `Next ${stepName}` : 'Start again'}
          </button>
        </div>
      )}
      {frame.key && <Key labels={frame.key} />}
      {frame.sum && <p class="diagram-sum">{raised(frame.sum)}</p>}
      <p class="diagram-says">{frame.says}</p>
    </>
  );
}

Diagram.watches = ({ example }: PartProps): unknown[] => [example.worked];
