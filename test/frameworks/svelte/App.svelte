<script lang="ts">
  let volume = $state(30);
  let music = $state(false);
  let mode = $state<string | null>('easy');
  let modes = $state(['easy', 'hard']);
  let perks = $state<string[]>([]);
  let query = $state('');
  let city = $state<string | null>('brn');
  let gold = $state<number | null>(5);
  let levels = $state<[number, number]>([20, 80]);
  let open = $state(false);
  let saved = $state('');

  function preset() {
    volume = 10;
    music = !music;
    modes = ['easy', 'expert', 'hard'];
    mode = 'expert';
  }

  function save(event: SubmitEvent) {
    event.preventDefault();
    saved = [...new FormData(event.target as HTMLFormElement)].join(' ');
  }
</script>

<form onsubmit={save}>
  <label for="volume">Volume</label>
  <bare-slider
    id="volume"
    name="volume"
    step="10"
    controlled
    value={volume}
    formatValue={(value) => `${value} percent`}
    onvaluechange={(event) => (volume = Math.min(event.detail.value, 80))}
  ></bare-slider>
  <bare-checkbox name="music" checked={music} onchange={(event) => (music = event.currentTarget.checked)}>
    Music
  </bare-checkbox>
  <label>
    Mode
    <bare-select name="mode" value={mode} onvaluechange={(event) => (mode = event.detail.value)}>
      {#each modes as name (name)}
        <bare-option value={name}>{name}</bare-option>
      {/each}
    </bare-select>
  </label>
  <bare-select aria-label="Perks" name="perk" multiple values={perks} onvaluechange={(event) => (perks = event.detail.values ?? [])}>
    <bare-option value="aim">Aim</bare-option>
    <bare-option value="dash">Dash</bare-option>
    <bare-option value="luck">Luck</bare-option>
  </bare-select>
  <bare-listbox aria-label="Loadout" name="loadout" multiple controlled values={perks} onvaluechange={(event) => (perks = event.detail.values ?? [])}>
    <bare-option value="aim">Aim</bare-option>
    <bare-option value="dash">Dash</bare-option>
    <bare-option value="luck">Luck</bare-option>
  </bare-listbox>
  <bare-checkbox name="terms" required>Terms</bare-checkbox>
  <bare-button onclick={preset}>Preset</bare-button>
  <bare-button interaction-disabled={music} onclick={() => (open = true)}>Quit</bare-button>
  <bare-button type="submit">Save</bare-button>
  <bare-dialog controlled {open} onopenchange={(event) => (open = event.detail.open)}>
    <h2 slot="heading">Really quit?</h2>
    <bare-button onclick={() => (open = false)}>Stay</bare-button>
  </bare-dialog>
  <bare-combobox value={city} onvaluechange={(event) => (city = event.detail.value)}>
    <input aria-label="City" oninput={(event) => (query = event.currentTarget.value)} />
    <bare-option value="brn">Bern</bare-option>
    <bare-option value="zrh">Zürich</bare-option>
  </bare-combobox>
  <bare-number-field controlled value={gold} onvaluechange={(event) => (gold = event.detail.value)}>
    <input aria-label="Gold" />
  </bare-number-field>
  <bare-range-slider aria-label="Levels" controlled value={levels} onvaluechange={(event) => (levels = event.detail.value)}></bare-range-slider>
  <p id="picked">{`${query} ${city} ${gold} ${levels.join('-')}`}</p>
  <p id="state">{volume} {music} {mode} {open}</p>
  <p id="perks">{perks.join(' ')}</p>
  <p id="saved">{saved}</p>
</form>
