'use client';

import { useEffect, useState } from 'react';

/**
 * For server-rendered React: registers the elements after hydration, and then returns true.
 * @param load Imports the elements that the page needs. By default, the whole kit.
 */
export function useBareElements(load: () => unknown = () => import('../index.js')): boolean {
  const [ready, setReady] = useState(false);
  // Only the first `load` counts, since an inline function is new in each render.
  useEffect(() => {
    void Promise.resolve(load()).then(() => setReady(true));
  }, []);
  return ready;
}
