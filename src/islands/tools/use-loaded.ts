import { useLayoutEffect, useState } from 'preact/hooks';

/** Undefined until the load has ended. If it failed, there is no model. */
export function useLoaded<Model>(load: () => Promise<Model> | undefined): { model?: Model } | undefined {
  const [loaded, setLoaded] = useState<{ model?: Model }>();
  useLayoutEffect(() => {
    load()?.then(
      (model) => setLoaded({ model }),
      () => setLoaded({}),
    );
  }, []);
  return loaded;
}
