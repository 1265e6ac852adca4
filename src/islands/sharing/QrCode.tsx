import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { encode } from 'uqr';

/** Past this a code is too dense to scan across a room. */
const LONGEST_LINK = 1000;

function svgOf(link: string): { size: number; path: string } {
  const { size, data } = encode(link, { ecc: 'M', border: 4 });
  const squares = data.flatMap((row, y) => row.flatMap((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : [])));
  return { size, path: squares.join('') };
}

export function QrCode({ link, name }: { link: string; name: string }): JSX.Element {
  const wall = useRef<HTMLDialogElement>(null);
  if (link.length > LONGEST_LINK)
    return <p>This link is too long for a QR code. Shorten the text in the fields.</p>;
  const { size, path } = svgOf(link);

  const save = (event: { currentTarget: HTMLAnchorElement }): void => {
    const svg = event.currentTarget.closest('.qr-code')?.querySelector('svg');
    if (svg)
      event.currentTarget.href = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(svg))}`;
  };

  // Always dark on white, which is what scanners expect.
  const picture = (): JSX.Element => (
    <svg
      role="img"
      aria-label="QR code for the link"
      viewBox={`0 0 ${size} ${size}`}
      shape-rendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={path} fill="#000" />
    </svg>
  );

  return (
    <>
      <div class="qr-code">
        {picture()}
        <div class="button-row">
          <button type="button" onClick={() => wall.current?.showModal()}>
            Fill the screen
          </button>
          <a class="button" href="#" download={`${name}-qr.svg`} onClick={save}>
            Save it to print
          </a>
        </div>
      </div>
      <dialog ref={wall} class="qr-wall" aria-label="QR code" onClick={() => wall.current?.close()}>
        {picture()}
        <button type="button">Close</button>
      </dialog>
    </>
  );
}
