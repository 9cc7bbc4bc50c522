import { flatContains } from '../core/page/dom.js';
import { latchedScroller } from '../core/gestures/edge-drag.js';
import { emit } from '../core/element/events.js';
import { movable } from '../core/gestures/presses.js';
import type { ScrollPosition } from '../core/scroll/scroll-position.js';
import { rubberBand } from '../physics/rubber-band.js';
import { SheetBox } from './sheet-box.js';
import { heightOf, landing, stopsOf, type SnapPoint, type Stop } from './snap-points.js';

/** The most that a sheet which cannot be dismissed gives below its lowest point. */
const GIVE = 60;

interface SheetHost extends HTMLElement {
  readonly for?: string;
  readonly open: boolean;
  readonly noDismiss: boolean;
  readonly snapPoints: SnapPoint[];
  readonly scroller: Element | null;
}

/** Which snap point the sheet is at or going to, as inputs and sizes change. Speeds are px/s upward. */
export class SheetMotion {
  readonly box: SheetBox;

  #host: SheetHost;
  #dismiss: () => boolean;
  #point: SnapPoint = 'content';
  #reported?: SnapPoint;
  /** Where the pointer has it, before any resistance. */
  #dragged?: number;

  /** `dismiss` returns whether the sheet closes. */
  constructor(host: SheetHost, dismiss: () => boolean) {
    this.#host = host;
    this.#dismiss = dismiss;
    this.box = new SheetBox(host.shadowRoot!.querySelector('dialog')!);
  }

  get scroller(): Element {
    return this.#host.scroller!;
  }

  height(): number {
    return this.#dragged ?? this.box.height;
  }

  tallest(): number {
    return Math.max(this.#stops.at(-1)!.height, this.#heightOf(this.#point));
  }

  moving(): boolean {
    return this.box.target !== undefined;
  }

  /** What a gesture at `origin` scrolls: as the browser picks, or else what `for` names. */
  contentAt(origin: Element, travel: number): ScrollPosition | undefined {
    const host = this.#host;
    const usable = (scroller: Element): ScrollPosition | undefined =>
      flatContains(host, scroller) ? movable(scroller, 'vertical') : undefined;
    const latched = usable(latchedScroller(origin, 'vertical', travel).scroller);
    return latched ?? (host.for ? usable(host.scroller!) : undefined);
  }

  enter(point: SnapPoint): void {
    this.#reported = undefined;
    this.#measure();
    this.goTo(point);
    if (!this.box.height) this.box.draw(0);
  }

  leave(gone: () => void): void {
    this.#dragged = undefined;
    this.box.springTo(0, 0, gone);
  }

  goTo(point: SnapPoint, velocity = 0): void {
    const { box } = this;
    const height = this.#heightOf((this.#point = point));
    this.#dragged = undefined;
    // A sheet on its way in is laid out once, at the height it is going to.
    box.lowest = box.height
      ? Math.min(height, Math.max(box.lowest, this.#stops[0].height))
      : height;
    box.part('handle').ariaValueNow = String(Math.round((height / box.room.available) * 100));
    box.springTo(height, velocity, () => this.#arrived());
  }

  goToNearest(): void {
    const stops = this.#stops;
    const stays = this.#host.snapPoints.includes(this.#point);
    const height = Math.max(this.#heightOf(this.#point), stops[0].height);
    this.goTo(stays ? this.#point : landing(stops, height, 0)!.point);
  }

  /** Follows the content and the viewport. A sheet in motion does so once it rests. */
  fit(): void {
    if (this.moving() || this.#dragged !== undefined || !this.#host.open) return;
    const { box } = this;
    const { available } = box.room;
    if (!this.#measure()) return;
    if (box.room.available !== available) box.moveTo(this.#heightOf(this.#point));
    this.goTo(this.#point);
  }

  /** Goes this many snap points up, as far as there are any. Returns whether it moves. */
  step(count: number): boolean {
    const height = this.#heightOf(this.#point);
    const beyond = this.#stops.filter((stop) => (stop.height - height) * count > 0);
    const stop = beyond.at(count === 1 || count === -Infinity ? 0 : -1);
    if (stop && this.#host.open) this.goTo(stop.point);
    return Boolean(stop);
  }

  drag(height: number): void {
    const { box } = this;
    if (!this.#host.open) return;
    const lowest = (box.lowest = Math.min(this.#stops[0].height, this.#heightOf(this.#point)));
    const resists = this.#host.noDismiss && height < lowest;
    this.#dragged = height;
    box.moveTo(resists ? lowest - rubberBand(lowest - height, GIVE) : Math.max(0, height));
  }

  /** With no velocity, it goes back to where it was. */
  release(velocity?: number): void {
    if (!this.#host.open) return;
    if (velocity === undefined) return this.goTo(this.#point);
    const stops = this.#stops;
    const stop = landing(stops, this.box.height, velocity);
    if (stop || !this.#dismiss()) this.goTo((stop ?? stops[0]).point, velocity);
  }

  get #stops(): Stop[] {
    return stopsOf(this.#host.snapPoints, this.box.room);
  }

  #heightOf(point: SnapPoint): number {
    return heightOf(point, this.#host.snapPoints, this.box.room);
  }

  #measure(): boolean {
    const body = this.box.part('body');
    const changed = this.box.measure(this.#host.scroller ?? body);
    // Safari lets the keyboard reach a scroller only if it has a tabindex.
    body.tabIndex = body.scrollHeight > body.clientHeight ? 0 : -1;
    return changed;
  }

  #arrived(): void {
    const point = this.#point;
    this.fit();
    if (this.moving() || point === this.#reported) return;
    this.#reported = point;
    emit(this.#host, 'sheet-snap', { point, height: this.box.height });
  }
}
