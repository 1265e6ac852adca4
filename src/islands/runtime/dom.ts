export function findAll<Found extends Element = HTMLElement>(root: ParentNode, selector: string): Found[] {
  return [...root.querySelectorAll<Found>(selector)];
}

/** Calls back with the clicked element that has the attribute, and the attribute's value. */
export function onClick(
  root: HTMLElement,
  attribute: string,
  act: (value: string, element: HTMLElement, event: MouseEvent) => void,
): void {
  root.addEventListener('click', (event) => {
    const element = (event.target as Element).closest<HTMLElement>(`[${attribute}]`);
    if (element) act(element.getAttribute(attribute) ?? '', element, event);
  });
}

/** A formula too wide to break scrolls, and whatever scrolls must be reachable by keyboard. */
export function markScrollers(root: ParentNode): void {
  for (const formula of findAll(root, '.formula')) {
    if (formula.scrollWidth > formula.clientWidth) formula.tabIndex = 0;
  }
}

/** Says something to a screen reader, by way of the page's one live region. */
export function announce(text: string): void {
  const region = document.getElementById('announcer');
  if (region) region.textContent = text;
}

/** Copies, and lets the button show that it did. */
export async function copyText(text: string, button: HTMLElement): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    // A classroom server on plain HTTP has no clipboard interface, but the older command still works.
    addEventListener(
      'copy',
      (event) => {
        event.clipboardData?.setData('text/plain', text);
        event.preventDefault();
      },
      { once: true },
    );
    if (!document.execCommand('copy')) return void prompt('Copy this:', text);
  }
  announce('Copied.');
  button.toggleAttribute('data-copied', true);
  setTimeout(() => button.removeAttribute('data-copied'), 2000);
}
