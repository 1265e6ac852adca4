import { useLayoutEffect, useState } from 'preact/hooks';

/** Undefined while it loads, and `ifFailed` if the load rejects. It loads again when `request` changes. */
export function useLoaded<Value, Failed>(
  request: string,
  load: () => Promise<Value>,
  ifFailed: Failed,
): Value | Failed | undefined {
  const [loaded, setLoaded] = useState<{ request: string; value: Value | Failed }>();
  useLayoutEffect(() => {
    let isWanted = true;
    void load()
      .catch(() => ifFailed)
      .then((value) => isWanted && setLoaded({ request, value }));
    return () => void (isWanted = false);
  }, [request]);
  return loaded?.request === request ? loaded.value : undefined;
}
