import { Component, input, signal } from '@angular/core';
import type { Plot } from '../shared/plots';

@Component({
  selector: 'plot-row',
  host: { class: 'plot', '[id]': '"plot-" + plot().id' },
  template: `
    <span
      >{{ plot().name }} <small>{{ plot().note }}</small></span
    >
    <button (click)="birds.set(birds() + 1)">Birds: {{ birds() }}</button>
  `,
})
export class PlotRow {
  readonly plot = input.required<Plot>();
  readonly birds = signal(0);
}
