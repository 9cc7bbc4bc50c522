import {
  ChangeDetectorRef,
  Component,
  CUSTOM_ELEMENTS_SCHEMA,
  inject,
  input,
  output,
  signal,
  viewChild,
  type ElementRef,
} from '@angular/core';
import type { ListEntry, RangeChangeDetail, StickyInfiniteList } from 'scrollwork';
import 'scrollwork/sticky-infinite-list.js';
import type { Plot } from '../shared/plots';
import { PlotRow } from './plot-row';

@Component({
  selector: 'plot-list',
  imports: [PlotRow],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <sticky-infinite-list
      #list
      controlled
      aria-label="Plots"
      key-of="id"
      group-by="field"
      [items]="plots()"
      (range-change)="show($event)"
    >
      <div slot="rows">
        @for (header of headers(); track header.index) {
          <h2 [attr.data-header-index]="header.index">{{ header.item.field }}</h2>
        }
        @for (row of rows(); track row.key) {
          <plot-row [attr.data-index]="row.index" [plot]="row.item" />
        }
      </div>
      @if (tips()) {
        <p slot="before">Press a button for each bird.</p>
      }
    </sticky-infinite-list>
  `,
})
export class PlotList {
  readonly plots = input.required<Plot[]>();
  readonly tips = input(false);
  readonly first = output<number>();
  readonly list = viewChild.required<ElementRef<StickyInfiniteList<Plot>>>('list');
  readonly rows = signal<ListEntry<Plot>[]>([]);
  readonly headers = signal<ListEntry<Plot>[]>([]);
  readonly #changes = inject(ChangeDetectorRef);

  show(event: Event): void {
    const { rows, headers, visible } = (event as CustomEvent<RangeChangeDetail<Plot>>).detail;
    this.rows.set(rows);
    this.headers.set(headers);
    this.first.emit(visible.first);
    // Angular's own check would come after the paint.
    this.#changes.detectChanges();
  }
}
