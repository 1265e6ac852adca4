import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { workKey, writeWork } from '../../../classroom/assignment/saved-work';
import { isBegun, readWork, type Work } from '../../../classroom/assignment/work';
import { readStored, store } from '../../runtime/storage';

interface Kept {
  work: Work;
  isSaved: boolean;
  update(change: (work: Work) => Work): void;
}

/** A student's work, the same in every tab. `onErased` is called when another tab erases it. */
export function useWork(stamp: string, name: string, count: number, onErased: () => void): Kept {
  const key = workKey(stamp, name);
  const read = (): string | null => readStored('localStorage', key);
  const [shown, setShown] = useState(() => ({ work: readWork(read(), count), isSaved: true }));
  // Key presses can come faster than renders.
  const latest = useRef(shown);

  useLayoutEffect(() => {
    const follow = (): void => {
      const [{ work, isSaved }, stored] = [latest.current, read()];
      if (!isSaved) return;
      if (stored) setShown((latest.current = { work: readWork(stored, count), isSaved }));
      else if (isBegun(work)) onErased();
    };
    const onStorage = (event: StorageEvent): void => void (event.key === key && follow());
    addEventListener('storage', onStorage);
    // A page that Back restores has heard no events.
    addEventListener('pageshow', follow);
    return () => {
      removeEventListener('storage', onStorage);
      removeEventListener('pageshow', follow);
    };
  }, []);

  const update = (change: (work: Work) => Work): void => {
    // Another tab's event may still be on its way.
    const stored = latest.current.isSaved && read();
    const work = change(stored ? readWork(stored, count) : latest.current.work);
    setShown((latest.current = { work, isSaved: store('localStorage', key, writeWork(work, name)) }));
  };
  return { ...shown, update };
}
