import type { ComponentType, JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { book, withBook } from '../../kit/example/book';
import { linkQuery } from '../../kit/example/link';
import { CopyField } from '../sharing/CopyField';
import type { Example, PartProps } from '../runtime/example';
import { exampleAddress } from '../runtime/example-address';
import { sitePath } from '../runtime/site-path';

type QrView = ComponentType<{ link: string; name: string }>;

const QrFailed: QrView = () => (
  <p role="alert">The QR code could not be loaded. Check the connection and reload the page.</p>
);

const asAttribute = (text: string): string => text.replace(/[&"<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);

function addressUnder(folder: string, { definition, texts }: Example): URL {
  return withBook(
    new URL(sitePath(`/${folder}/${definition.id}/`) + linkQuery(definition, texts), location.href),
  );
}

function presentingAddress(example: Example, step: number): string {
  const url = addressUnder('examples', example);
  url.searchParams.set('present', '1');
  if (step) url.searchParams.set('reveal', String(step));
  return url.href;
}

/** The link stands outside the frame, so it is still there on a platform that strips frames. */
function embedCode(example: Example, title: string, isSmall: boolean): string {
  const source = addressUnder('embed', example);
  if (isSmall) source.searchParams.set('small', '1');
  const [frame, page, name] = [source.href, addressUnder('examples', example).href, title].map(asAttribute);
  return (
    `<iframe src="${frame}" title="${name}" width="100%" height="720" style="border:0" loading="lazy"></iframe>` +
    `<p><a href="${page}">Open this example in full: ${name}</a></p>`
  );
}

function homeworkAddress({ definition, texts }: Example): string {
  const ask = `${definition.id}//vary${linkQuery(definition, texts)}`;
  return sitePath(`/assignment/new/?${new URLSearchParams({ ask, ...book })}`);
}

export default function Share({ example, title }: PartProps<{ title: string }>): JSX.Element | null {
  // The addresses depend on where the site is served, which the build cannot know.
  const [inBrowser, setInBrowser] = useState(false);
  const [chosenStep, setChosenStep] = useState(0);
  const [isSmall, setSmall] = useState(true);
  const [qr, setQr] = useState<{ View: QrView }>();
  useLayoutEffect(() => setInBrowser(true), []);
  if (!inBrowser) return null;

  const { steps } = example.worked.outcome;
  const step = chosenStep <= steps.length ? chosenStep : 0;
  const link = exampleAddress(example, step);
  const toggleQr = (): void => {
    if (qr) return setQr(undefined);
    import('../sharing/QrCode').then(
      ({ QrCode }) => setQr({ View: QrCode }),
      () => setQr({ View: QrFailed }),
    );
  };

  return (
    <div class="share">
      <label>
        Link to{' '}
        <select
          class="control"
          value={step}
          onChange={(event) => setChosenStep(Number(event.currentTarget.value))}
        >
          <option value={0}>the whole example</option>
          {steps.map((each, index) => (
            <option value={index + 1}>
              step {index + 1}: {each.title}
            </option>
          ))}
        </select>
      </label>
      <CopyField label="Link to share" text={link} />
      <div class="button-row">
        <button type="button" aria-expanded={Boolean(qr)} onClick={toggleQr}>
          QR code
        </button>
        <a class="button" href={presentingAddress(example, step)}>
          Present to a class
        </a>
        <a class="button" href={homeworkAddress(example)}>
          Set as homework
        </a>
      </div>
      {qr && <qr.View link={link} name={example.definition.id} />}
      <p>To show it in a course page, paste this into the page’s HTML. It carries your numbers too.</p>
      <label>
        Embed{' '}
        <select class="control" onChange={(event) => setSmall(!event.currentTarget.selectedIndex)}>
          <option>the story and picture</option>
          <option>the steps and tables too</option>
        </select>
      </label>
      <CopyField label="Embed code" text={embedCode(example, title, isSmall)} />
    </div>
  );
}
