const KEY_MOVES: Record<string, number> = { ArrowRight: 1, PageDown: 1, ' ': 1, ArrowLeft: -1, PageUp: -1 };

/** Whether the focused control has its own use for the key. A clicker's Page keys always turn the step. */
function isTaken({ key, target, shiftKey, repeat }: KeyboardEvent, by: number): boolean {
  if (key.startsWith('Page')) return false;
  const control = target as Element;
  if (key === ' ')
    return Boolean(control.closest('input, textarea, select, button, summary, [role="slider"]'));
  if (!(control instanceof HTMLInputElement)) return Boolean(control.closest('textarea, [role="slider"]'));
  // An arrow is the caret's while it has text to cross. One held down stops at the end.
  const end = by > 0 ? control.value.length : 0;
  return shiftKey || repeat || control.selectionStart !== end || control.selectionEnd !== end;
}

/** How many steps a key turns, forward or back. */
export function stepsFor(event: KeyboardEvent): number {
  const { key, altKey, ctrlKey, metaKey, defaultPrevented } = event;
  const by = KEY_MOVES[key] ?? 0;
  return altKey || ctrlKey || metaKey || defaultPrevented || isTaken(event, by) ? 0 : by;
}

/** Enter in a box of text. A refused one keeps the keys, to be mended. */
export function endsEdit({ key, target, defaultPrevented, isComposing }: KeyboardEvent): boolean {
  const isSettled = (target as Element).matches('[type="text"]:not([aria-invalid])');
  return key === 'Enter' && isSettled && !defaultPrevented && !isComposing;
}
