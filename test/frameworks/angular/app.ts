import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import { FormControl, FormsModule, ReactiveFormsModule } from '@angular/forms';
import type { OpenChangeEvent, ValueChangeEvent, ValuesChangeEvent } from 'bare-elements';
import { ToggleAccessor } from './toggle-accessor';

@Component({
  selector: 'main',
  imports: [FormsModule, ReactiveFormsModule, ToggleAccessor],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <form ngNativeValidate (ngSubmit)="save($event)">
      <label for="volume">Volume</label>
      <bare-slider
        id="volume"
        name="volume"
        step="10"
        controlled
        [value]="volume()"
        [formatValue]="percent"
        (valuechange)="limit($any($event))"
      />
      <bare-checkbox name="music" [(ngModel)]="music">Music</bare-checkbox>
      <label>
        Mode
        <bare-select name="mode" ngDefaultControl [formControl]="mode">
          @for (name of modes(); track name) {
            <bare-option [value]="name">{{ name }}</bare-option>
          }
        </bare-select>
      </label>
      <bare-select aria-label="Perks" name="perk" multiple [values]="perks()" (valuechange)="pick($any($event))">
        <bare-option value="aim">Aim</bare-option>
        <bare-option value="dash">Dash</bare-option>
        <bare-option value="luck">Luck</bare-option>
      </bare-select>
      <bare-listbox aria-label="Loadout" name="loadout" multiple controlled [values]="perks()" (valuechange)="pick($any($event))">
        <bare-option value="aim">Aim</bare-option>
        <bare-option value="dash">Dash</bare-option>
        <bare-option value="luck">Luck</bare-option>
      </bare-listbox>
      <bare-checkbox name="terms" required>Terms</bare-checkbox>
      <bare-button (click)="preset()">Preset</bare-button>
      <bare-button [interaction-disabled]="music()" (click)="open.set(true)">Quit</bare-button>
      <bare-button type="submit">Save</bare-button>
      <bare-dialog controlled [open]="open()" (openchange)="follow($any($event))">
        <h2 slot="heading">Really quit?</h2>
        <bare-button (click)="open.set(false)">Stay</bare-button>
      </bare-dialog>
      <bare-combobox [value]="city()" (valuechange)="city.set($any($event).detail.value)">
        <input aria-label="City" (input)="query.set($any($event.target).value)" />
        <bare-option value="brn">Bern</bare-option>
        <bare-option value="zrh">Zürich</bare-option>
      </bare-combobox>
      <bare-number-field controlled [value]="gold()" (valuechange)="gold.set($any($event).detail.value)">
        <input aria-label="Gold" />
      </bare-number-field>
      <bare-range-slider aria-label="Levels" controlled [value]="levels()" (valuechange)="levels.set($any($event).detail.value)"></bare-range-slider>
      <p id="picked">{{ query() }} {{ city() }} {{ gold() ?? 'null' }} {{ levels().join('-') }}</p>
      <p id="state">{{ volume() }} {{ music() }} {{ mode.value }} {{ open() }}</p>
      <p id="perks">{{ perks().join(' ') }}</p>
      <p id="saved">{{ saved() }}</p>
    </form>
  `,
})
export class App {
  volume = signal(30);
  music = signal(false);
  mode = new FormControl('easy');
  modes = signal(['easy', 'hard']);
  perks = signal<string[]>([]);
  query = signal('');
  city = signal<string | null>('brn');
  gold = signal<number | null>(5);
  levels = signal([20, 80]);
  open = signal(false);
  saved = signal('');

  percent = (value: number) => `${value} percent`;

  limit(event: ValueChangeEvent<number>) {
    this.volume.set(Math.min(event.detail.value, 80));
  }

  pick(event: ValuesChangeEvent) {
    this.perks.set(event.detail.values ?? []);
  }

  follow(event: OpenChangeEvent) {
    this.open.set(event.detail.open);
  }

  preset() {
    this.volume.set(10);
    this.music.update((music) => !music);
    this.modes.set(['easy', 'expert', 'hard']);
    this.mode.setValue('expert');
  }

  save(event: Event) {
    this.saved.set([...new FormData(event.target as HTMLFormElement)].join(' '));
  }
}
