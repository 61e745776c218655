import { useBareElements } from 'bare-elements/react';
import { App } from './App';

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
