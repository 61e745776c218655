<script setup lang="ts">
import { ref } from 'vue';

const volume = ref(30);
const music = ref(false);
const mode = ref<string | null>('easy');
const modes = ref(['easy', 'hard']);
const perks = ref<string[]>([]);
const query = ref('');
const city = ref<string | null>('brn');
const gold = ref<number | null>(5);
const levels = ref<[number, number]>([20, 80]);
const open = ref(false);
const saved = ref('');

function preset() {
  volume.value = 10;
  music.value = !music.value;
  modes.value = ['easy', 'expert', 'hard'];
  mode.value = 'expert';
}

function save(event: Event) {
  saved.value = [...new FormData(event.target as HTMLFormElement)].join(' ');
}
</script>

<template>
  <form @submit.prevent="save">
    <label for="volume">Volume</label>
    <bare-slider
      id="volume"
      name="volume"
      step="10"
      controlled
      :value="volume"
      :formatValue="(value) => `${value} percent`"
      @valuechange="volume = Math.min($event.detail.value, 80)"
    />
    <bare-checkbox v-model="music" type="checkbox" name="music">Music</bare-checkbox>
    <label>
      Mode
      <bare-select v-model="mode" name="mode">
        <bare-option v-for="name in modes" :key="name" :value="name">{{ name }}</bare-option>
      </bare-select>
    </label>
    <bare-select
      aria-label="Perks"
      name="perk"
      multiple
      :values="perks"
      @valuechange="perks = $event.detail.values ?? []"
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
      :values="perks"
      @valuechange="perks = $event.detail.values ?? []"
    >
      <bare-option value="aim">Aim</bare-option>
      <bare-option value="dash">Dash</bare-option>
      <bare-option value="luck">Luck</bare-option>
    </bare-listbox>
    <bare-checkbox name="terms" required>Terms</bare-checkbox>
    <bare-button @click="preset">Preset</bare-button>
    <bare-button :interaction-disabled="music" @click="open = true">Quit</bare-button>
    <bare-button type="submit">Save</bare-button>
    <bare-dialog controlled :open="open" @openchange="open = $event.detail.open">
      <h2 slot="heading">Really quit?</h2>
      <bare-button @click="open = false">Stay</bare-button>
    </bare-dialog>
    <bare-combobox v-model="city">
      <input aria-label="City" @input="query = ($event.target as HTMLInputElement).value" />
      <bare-option value="brn">Bern</bare-option>
      <bare-option value="zrh">Zürich</bare-option>
    </bare-combobox>
    <bare-number-field v-model="gold">
      <input aria-label="Gold" />
    </bare-number-field>
    <bare-range-slider
      aria-label="Levels"
      controlled
      :value="levels"
      @valuechange="levels = $event.detail.value"
    ></bare-range-slider>
    <p id="picked">{{ `${query} ${city} ${gold} ${levels.join('-')}` }}</p>
    <p id="state">{{ volume }} {{ music }} {{ mode }} {{ open }}</p>
    <p id="perks">{{ perks.join(' ') }}</p>
    <p id="saved">{{ saved }}</p>
  </form>
</template>
