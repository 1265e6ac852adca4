type Area = 'localStorage' | 'sessionStorage';

/** The origin may be shared with other sites, as on GitHub Pages. */
export type StorageKey = `twice-a-year:${string}`;

export const THEME_KEY = 'twice-a-year:theme';
export const OFFLINE_KEY = 'twice-a-year:offline:v1';
export const BOOK_KEY = 'twice-a-year:book:v1';

// Even naming a storage area throws where it is blocked.

export function readStored(area: Area, key: StorageKey): string | null {
  try {
    return window[area].getItem(key);
  } catch {
    return null;
  }
}

/** No text clears it. False means that storage is blocked or full. */
export function store(area: Area, key: StorageKey, text: string | null): boolean {
  try {
    if (text) window[area].setItem(key, text);
    else window[area].removeItem(key);
    return true;
  } catch {
    return false;
  }
}

export function storedKeys(area: Area): string[] {
  try {
    return Object.keys(window[area]);
  } catch {
    return [];
  }
}
