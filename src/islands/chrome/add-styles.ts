const added = new Set<string>();

/** Adds, once, the styles of a tool that loads on first use, which imports them with `?inline` so that no page carries them. */
export function addStyles(css: string): void {
  if (!added.has(css)) document.head.appendChild(document.createElement('style')).textContent = css;
  added.add(css);
}
