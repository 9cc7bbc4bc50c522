import { Component, CUSTOM_ELEMENTS_SCHEMA, signal, viewChild } from '@angular/core';
import 'scrollwork/app-bar.js';
import 'scrollwork/appbar-connection.js';
import { makePlots, swapPairs } from '../shared/plots';
import { PlotList } from './plot-list';

@Component({
  selector: 'div[id=app]',
  imports: [PlotList],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <main>
      <nav>
        <button id="tips" (click)="tips.set(!tips())">Tips</button>
        <button id="list" (click)="listShown.set(!listShown())">List</button>
        <button id="bars" (click)="bars.set(bars().toReversed())">Swap bars</button>
        <button id="rows" (click)="swapRows()">Swap rows</button>
        <button id="jump" (click)="jump()">Jump</button>
        <output>{{ first() }}</output>
      </nav>
      <appbar-connection>
        @for (bar of bars(); track bar) {
          <app-bar
            [id]="bar"
            [attr.min-extent]="bar === 'title' ? 56 : 0"
            [attr.max-extent]="bar === 'title' ? 140 : 40"
          >
            @if (bar === 'title') {
              <h1>Bird survey</h1>
            } @else {
              <p>Spring count</p>
            }
          </app-bar>
        }
        @if (tips()) {
          <app-bar id="tip" max-extent="40"><p>Count at dawn</p></app-bar>
        }
        @if (listShown()) {
          <plot-list [plots]="plots()" [tips]="tips()" (first)="first.set($event)" />
        }
      </appbar-connection>
    </main>
  `,
})
export class App {
  readonly plots = signal(makePlots());
  readonly bars = signal(['title', 'season']);
  readonly tips = signal(false);
  readonly listShown = signal(true);
  readonly first = signal(0);
  readonly plotList = viewChild(PlotList);

  swapRows(): void {
    this.plots.update(swapPairs);
  }

  jump(): void {
    void this.plotList()?.list().nativeElement.scrollToIndex(4010);
  }
}
