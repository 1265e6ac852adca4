type Area = 'localStorage' | 'sessionStorage';

// Even naming a storage area throws where it is blocked.

export function readStored(area: Area, key: string): string | null {
  try {
    return window[area].getItem(`twice-a-year:${key}`);
  } catch {
    return null;
  }
}

/** Empty text clears it. False means that storage is blocked or full. */
export function store(area: Area, key: string, text: string): boolean {
  try {
    if (text) window[area].setItem(`twice-a-year:${key}`, text);
    else window[area].removeItem(`twice-a-year:${key}`);
    return true;
  } catch {
    return false;
  }
}
