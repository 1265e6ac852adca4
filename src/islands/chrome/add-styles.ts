/** Adds the styles of a tool that loads on first use, which imports them with `?inline` so that no page carries them. */
export function addStyles(css: string): void {
  document.head.appendChild(document.createElement('style')).textContent = css;
}
