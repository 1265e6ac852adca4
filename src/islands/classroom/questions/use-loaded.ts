import { useEffect, useState } from 'preact/hooks';
import type { Reading } from '../../../numbers/reading';
import { refuse } from '../../../numbers/typed-text';
import { NOT_LOADED } from './load-paper';

/** Undefined while it loads. It loads again when `request` changes. */
export function useLoaded<Value>(
  request: string,
  load: () => Promise<Reading<Value>>,
): Reading<Value> | undefined {
  const [loaded, setLoaded] = useState<{ request: string; reading: Reading<Value> }>();
  useEffect(() => {
    let isWanted = true;
    void load()
      .catch(() => refuse(NOT_LOADED))
      .then((reading) => isWanted && setLoaded({ request, reading }));
    return () => void (isWanted = false);
  }, [request]);
  return loaded?.request === request ? loaded.reading : undefined;
}
