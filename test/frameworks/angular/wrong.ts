// Each line with a tag of the kit must fail the type check. Angular checks what a template reference reads.
import 'bare-elements';
import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';

@Component({
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <bare-slider #volume (change)="volume.value.trim()" />
    <bare-slider #pitch (change)="pitch.orientation = 'diagonal'" />
    <bare-button #quit (click)="quit.pressed = true" />
  `,
})
export class Wrong {}
