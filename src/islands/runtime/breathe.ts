/** A cheap phone is several times slower, and a task of 50 ms there makes a tap wait. */
const LONGEST_SPELL_MS = 4;

let spellBegan = 0;

/** Lets the browser answer the reader in the middle of a long job, where it has a way to. */
export async function breathe(): Promise<void> {
  if (performance.now() - spellBegan > LONGEST_SPELL_MS) {
    await (globalThis as { scheduler?: { yield?(): Promise<void> } }).scheduler?.yield?.();
    spellBegan = performance.now();
  }
}
