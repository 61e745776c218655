<script lang="ts">
  let volume = $state(30);
  let music = $state(false);
  let mode = $state<string | null>('easy');
  let modes = $state(['easy', 'hard']);
  let perks = $state<string[]>([]);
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
  <p id="state">{volume} {music} {mode} {open}</p>
  <p id="perks">{perks.join(' ')}</p>
  <p id="saved">{saved}</p>
</form>
