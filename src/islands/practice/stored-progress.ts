import {
  FIRST_PROGRESS_KEY,
  openProgress,
  type Progress,
  PROGRESS_KEY,
  READ_KEY,
} from '../../practice/progress/store';

// Even naming localStorage throws where storage is blocked, so every use is inside a try.

const KEYS = [PROGRESS_KEY, FIRST_PROGRESS_KEY, READ_KEY];
const CHANGED = 'practice-progress';
const DAY = 86_400_000;

function read(key: string): string | null {
  try {
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}

/** False means that storage is blocked or full. */
function write(key: string, text: string | null | undefined): boolean {
  try {
    if (text) localStorage.setItem(key, text);
    else localStorage.removeItem(key);
    return true;
  } catch {
    return false;
  }
}

export const today = (): number => Math.floor(Date.now() / DAY);

export const readProgress = (): Progress => openProgress(read(PROGRESS_KEY), read(FIRST_PROGRESS_KEY));

export const lessonsRead = (): string[] => read(READ_KEY)?.split(' ') ?? [];

export function writeProgress(progress: Progress): boolean {
  const isSaved = write(PROGRESS_KEY, JSON.stringify(progress));
  dispatchEvent(new Event(CHANGED));
  return isSaved;
}

export const hasStoredProgress = (): boolean => KEYS.some(read);

/** Clears everything, and gives the function that puts it back. */
export function clearProgress(): () => void {
  const texts = KEYS.map(read);
  for (const key of KEYS) write(key, null);
  return () => KEYS.forEach((key, index) => write(key, texts[index]));
}

/** Calls `show` now and after each change. The Back button restores a page without running it, and another tab may be practicing. */
export function watchProgress(show: () => void): void {
  for (const name of [CHANGED, 'pageshow', 'storage']) addEventListener(name, show);
  show();
}
