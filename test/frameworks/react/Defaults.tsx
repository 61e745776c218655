import { useBareElements } from 'bare-elements/react';

const choices = ['a', 'b', 'c'];

/** Loads two elements only. */
export function Few() {
  const ready = useBareElements(() =>
    Promise.all([import('bare-elements/checkbox'), import('bare-elements/slider')]),
  );
  return <p aria-busy={!ready} />;
}

export function Defaults() {
  const ready = useBareElements();
  return (
    <form aria-busy={!ready}>
      <bare-checkbox name="terms" value="yes" defaultChecked suppressHydrationWarning>
        Terms
      </bare-checkbox>
      <bare-switch name="music" defaultChecked suppressHydrationWarning>
        Music
      </bare-switch>
      <bare-switch name="cheats" defaultChecked={false}>
        Cheats
      </bare-switch>
      <bare-slider name="volume" aria-label="Volume" defaultValue={30} suppressHydrationWarning />
      <bare-slider name="pitch" value={7} defaultValue={5} suppressHydrationWarning />
      <bare-radio-group name="size" defaultValue="b" suppressHydrationWarning>
        {choices.map((name) => (
          <bare-radio key={name} value={name}>
            {name}
          </bare-radio>
        ))}
      </bare-radio-group>
      <bare-select name="mode" defaultValue="b" suppressHydrationWarning>
        {choices.map((name) => (
          <bare-option key={name}>{name}</bare-option>
        ))}
      </bare-select>
      <bare-button type="reset">Reset</bare-button>
    </form>
  );
}
