import {
  FIRST_PROGRESS_KEY,
  openProgress,
  type Progress,
  PROGRESS_KEY,
  READ_KEY,
} from '../../practice/progress/store';
import { readStored, type StorageKey, store } from '../runtime/storage';

const KEYS = [PROGRESS_KEY, FIRST_PROGRESS_KEY, READ_KEY] as const;
const CHANGED = 'practice-progress';
const DAY = 86_400_000;

const read = (key: StorageKey): string | null => readStored('localStorage', key);

export const today = (): number => Math.floor(Date.now() / DAY);

export const readProgress = (): Progress => openProgress(read(PROGRESS_KEY), read(FIRST_PROGRESS_KEY));

export const lessonsRead = (): string[] => read(READ_KEY)?.split(' ') ?? [];

export function writeProgress(progress: Progress): boolean {
  const isSaved = store('localStorage', PROGRESS_KEY, JSON.stringify(progress));
  dispatchEvent(new Event(CHANGED));
  return isSaved;
}

export const hasStoredProgress = (): boolean => KEYS.some(read);

/** Clears everything, and gives the function that puts it back. */
export function clearProgress(): () => void {
  const kept = KEYS.map((key) => [key, read(key)] as const);
  for (const key of KEYS) store('localStorage', key, null);
  return () => kept.forEach(([key, text]) => store('localStorage', key, text));
}

/** Calls `show` now and after each change. The Back button restores a page without running it, and another tab may be practicing. */
export function watchProgress(show: () => void): void {
  for (const name of [CHANGED, 'pageshow', 'storage']) addEventListener(name, show);
  show();
}
