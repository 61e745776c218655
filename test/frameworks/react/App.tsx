import 'bare-elements/types/react';
import { useState, type SubmitEvent } from 'react';

export function App() {
  const [volume, setVolume] = useState(30);
  const [music, setMusic] = useState(false);
  const [mode, setMode] = useState<string | null>('easy');
  const [modes, setModes] = useState(['easy', 'hard']);
  const [perks, setPerks] = useState<string[]>([]);
  const [query, setQuery] = useState('');
  const [city, setCity] = useState<string | null>('brn');
  const [gold, setGold] = useState<number | null>(5);
  const [levels, setLevels] = useState<[number, number]>([20, 80]);
  const [open, setOpen] = useState(false);
  const [saved, setSaved] = useState('');

  function preset() {
    setVolume(10);
    setMusic(!music);
    setModes(['easy', 'expert', 'hard']);
    setMode('expert');
  }

  function save(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    setSaved([...new FormData(event.currentTarget)].join(' '));
  }

  return (
    <form onSubmit={save}>
      <label htmlFor="volume">Volume</label>
      <bare-slider
        id="volume"
        name="volume"
        step="10"
        controlled
        value={volume}
        formatValue={(value) => `${value} percent`}
        onvaluechange={(event) => setVolume(Math.min(event.detail.value, 80))}
      />
      <bare-checkbox
        name="music"
        controlled
        checked={music}
        onvaluechange={(event) => setMusic(event.detail.value)}
      >
        Music
      </bare-checkbox>
      <label>
        Mode
        <bare-select
          name="mode"
          controlled
          value={mode}
          onvaluechange={(event) => setMode(event.detail.value)}
        >
          {modes.map((name) => (
            <bare-option key={name} value={name}>
              {name}
            </bare-option>
          ))}
        </bare-select>
      </label>
      <bare-select
        aria-label="Perks"
        name="perk"
        multiple
        controlled
        values={perks}
        onvaluechange={(event) => setPerks(event.detail.values ?? [])}
      >
        <bare-option value="aim">Aim</bare-option>
        <bare-option value="dash">Dash</bare-option>
        <bare-option value="luck">Luck</bare-option>
      </bare-select>
      <bare-listbox
        aria-label="Loadout"
        name="loadout"
        multiple
        controlled
        values={perks}
        onvaluechange={(event) => setPerks(event.detail.values ?? [])}
      >
        <bare-option value="aim">Aim</bare-option>
        <bare-option value="dash">Dash</bare-option>
        <bare-option value="luck">Luck</bare-option>
      </bare-listbox>
      <bare-checkbox name="terms" required>
        Terms
      </bare-checkbox>
      <bare-button onClick={preset}>Preset</bare-button>
      <bare-button interaction-disabled={music} onClick={() => setOpen(true)}>
        Quit
      </bare-button>
      <bare-button type="submit">Save</bare-button>
      <bare-dialog controlled open={open} onopenchange={(event) => setOpen(event.detail.open)}>
        <h2 slot="heading">Really quit?</h2>
        <bare-button onClick={() => setOpen(false)}>Stay</bare-button>
      </bare-dialog>
      <bare-combobox controlled value={city} onvaluechange={(event) => setCity(event.detail.value)}>
        <input aria-label="City" onChange={(event) => setQuery(event.target.value)} />
        <bare-option value="brn">Bern</bare-option>
        <bare-option value="zrh">Zürich</bare-option>
      </bare-combobox>
      <bare-number-field controlled value={gold} onvaluechange={(event) => setGold(event.detail.value)}>
        <input aria-label="Gold" />
      </bare-number-field>
      <bare-range-slider
        aria-label="Levels"
        controlled
        value={levels.join(' ')}
        onvaluechange={(event) => setLevels(event.detail.value)}
      ></bare-range-slider>
      <p id="picked">{`${query} ${city} ${gold} ${levels.join('-')}`}</p>
      <p id="state">{`${volume} ${music} ${mode} ${open}`}</p>
      <p id="perks">{perks.join(' ')}</p>
      <p id="saved">{saved}</p>
    </form>
  );
}
