import { NAMES, type Axis } from '../../core/scroll/axis.js';
import type { ListFeature, ListHandle } from '../dom/list-handle.js';
import type { Measure, Row } from '../dom/row.js';
import type { ViewportMetrics } from '../engine/ports.js';
import { alignedTop } from '../model/anchor.js';
import { contains } from '../model/order.js';
import { extentAt } from '../model/row-window.js';
import { locate, type Keyed } from '../model/item-source.js';
import type { Follow } from './follow.js';

/**
 * Leaves room after the last row, so that a held row can lie at the viewport's start. The room is a
 * least size of the window: rows that grow or shrink within it then change nothing around them.
 */
export class TrailingSpace implements ListFeature {
  #host: { axis: Axis };
  #list: ListHandle;
  #follow: Follow;
  #windowBox: HTMLElement;
  #measure: () => Measure;
  #held?: Keyed & { source: unknown };
  #reading!: ViewportMetrics;
  /** The px that stuck headers take before the held row. */
  #cover = 0;
  #isAtStart = false;

  constructor(
    host: { axis: Axis },
    list: ListHandle,
    follow: Follow,
    window: { box: HTMLElement; measure(): Measure },
  ) {
    this.#host = host;
    this.#list = list;
    this.#follow = follow;
    this.#windowBox = window.box;
    this.#measure = window.measure;
  }

  hold(index: number): void {
    const { source } = this.#list.content;
    this.#held = { index, key: source.keyAt(index), source };
    this.#follow.isPaused = true;
    this.#cover = 0;
    this.#isAtStart = false;
    this.#list.requestLayout();
  }

  beforeLayout(reading: ViewportMetrics): void {
    this.#reading = reading;
  }

  /** A viewport that grows is scrolled back by the browser before the room has grown with it. */
  pin(isOpening: boolean): ReturnType<NonNullable<ListFeature['pin']>> {
    const index = this.#follow.isPaused && this.#isAtStart && !isOpening ? this.#find() : undefined;
    if (index === undefined) return undefined;
    return ({ order }) => {
      const place = order.placeOf(index);
      return {
        place,
        depth: 0,
        top: (window, view) => alignedTop(extentAt(window, place), view, 0),
      };
    };
  }

  arranged(rows: Row[]): void {
    const index = this.#find();
    if (index === undefined) return;
    const { shape } = this.#list.layout.content;
    const shown = rows.filter(({ parked }) => !parked);
    const box = shown.find((row) => row.index === index)?.box;
    if (!box || shown.at(-1)!.place < shape.order.max - 1) return this.#setLeast(0);
    this.#setLeast(this.#measure()(box).start + this.#reach);
  }

  afterLayout(): void {
    if (!this.#held) return;
    const { position, content } = this.#list.layout;
    const { window, windowStart, reading } = position;
    this.#isAtStart = false;
    const place = content.shape.order.placeOf(this.#held.index);
    if (place < window.start && window.hasLast) return this.#release();
    if (
      !contains(window, place) ||
      window.rows.some(({ unmeasuredReason }) => unmeasuredReason === 'pending')
    )
      return;
    const { start, coverStart } = extentAt(window, place);
    const top = reading.start - windowStart;
    const isOutgrown = window.size > start + this.#reach + 2;
    this.#isAtStart = !isOutgrown && Math.abs(start - coverStart - top - reading.inset) < 1.5;
    // An answer that has outgrown the room may shrink again, so the room stays until the reader is at its end.
    const showsEnd = position.state !== 'seeking' && top + reading.size > window.size - 1.5;
    if (coverStart !== this.#cover) {
      this.#cover = coverStart;
      this.#list.layOut();
    } else if (isOutgrown && (showsEnd || !this.#follow.isPaused)) this.#release();
  }

  /** The px from the held row's start to the end of the room. */
  get #reach(): number {
    const reading = this.#reading;
    const end = reading.scroller === 'own' ? this.#follow.endDepth(reading) : reading.size;
    return end - reading.inset - this.#cover;
  }

  /** The held row's index in the data that shows. */
  #find(): number | undefined {
    const held = this.#held;
    const { source } = this.#list.layout.content;
    if (!held || held.source === source) return held?.index;
    const [index] = locate(source, [held]);
    if (index === undefined) this.#release();
    else Object.assign(held, { index, source });
    return index;
  }

  #release(): void {
    this.#held = undefined;
    this.#follow.isPaused = false;
    this.#setLeast(0);
  }

  #setLeast(px: number): void {
    const least = `min-${NAMES[this.#host.axis].size}`;
    this.#windowBox.style.setProperty(least, px > 0 ? `${px}px` : '');
  }
}
