import { useEffect, useState } from 'react';
import { App } from './App';

/** Registers the elements after hydration, then renders again. */
function useBareElements() {
  const [ready, setReady] = useState(false);
  useEffect(() => {
    import('bare-elements').then(() => setReady(true));
  }, []);
  return ready;
}

const refuse = (event: Event) => event.preventDefault();

/** The app as a server renders it. */
export function Page() {
  const ready = useBareElements();
  return (
    <div aria-busy={!ready}>
      <App />
      <bare-switch onvaluechange={ready ? refuse : undefined}>Cheats</bare-switch>
    </div>
  );
}
