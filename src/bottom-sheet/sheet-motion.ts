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
export interface SheetMotion {
  readonly box: SheetBox;
  readonly scroller: Element;
  height(): number;
  tallest(): number;
  moving(): boolean;
  /** What a gesture at `origin` scrolls: as the browser picks, or else what `for` names. */
  contentAt(origin: Element, travel: number): ScrollPosition | undefined;
  enter(point: SnapPoint): void;
  leave(gone: () => void): void;
  goTo(point: SnapPoint, velocity?: number): void;
  goToNearest(): void;
  /** Follows the content and the viewport. A sheet in motion does so once it rests. */
  fit(): void;
  /** Goes this many snap points up, as far as there are any. Returns whether it moves. */
  step(count: number): boolean;
  drag(height: number): void;
  /** With no velocity, it goes back to where it was. */
  release(velocity?: number): void;
}

/** `dismiss` returns whether the sheet closes. */
export function sheetMotion(host: SheetHost, dismiss: () => boolean): SheetMotion {
  let current: SnapPoint = 'content';
  let reported: SnapPoint | undefined;
  /** Where the pointer has it, before any resistance. */
  let dragged: number | undefined;
  const box = new SheetBox(host.shadowRoot!.querySelector('dialog')!);

  const moving = (): boolean => box.target !== undefined;
  const allStops = (): Stop[] => stopsOf(host.snapPoints, box.room);
  const heightAt = (point: SnapPoint): number => heightOf(point, host.snapPoints, box.room);

  function goTo(point: SnapPoint, velocity = 0): void {
    const height = heightAt((current = point));
    dragged = undefined;
    // A sheet on its way in is laid out once, at the height it is going to.
    box.lowest = box.height ? Math.min(height, Math.max(box.lowest, allStops()[0].height)) : height;
    box.part('handle').ariaValueNow = String(Math.round((height / box.room.available) * 100));
    box.springTo(height, velocity, arrived);
  }

  function fit(): void {
    if (moving() || dragged !== undefined || !host.open) return;
    const { available } = box.room;
    if (!measure()) return;
    if (box.room.available !== available) box.moveTo(heightAt(current));
    goTo(current);
  }

  function measure(): boolean {
    const body = box.part('body');
    const changed = box.measure(host.scroller ?? body);
    // Safari lets the keyboard reach a scroller only if it has a tabindex.
    body.tabIndex = body.scrollHeight > body.clientHeight ? 0 : -1;
    return changed;
  }

  function arrived(): void {
    const point = current;
    fit();
    if (moving() || point === reported) return;
    reported = point;
    emit(host, 'sheet-snap', { point, height: box.height });
  }

  return {
    box,
    moving,
    goTo,
    fit,

    get scroller(): Element {
      return host.scroller!;
    },

    height: () => dragged ?? box.height,

    tallest: () => Math.max(allStops().at(-1)!.height, heightAt(current)),

    contentAt(origin: Element, travel: number): ScrollPosition | undefined {
      const usable = (scroller: Element): ScrollPosition | undefined =>
        flatContains(host, scroller) ? movable(scroller, 'vertical') : undefined;
      const latched = usable(latchedScroller(origin, 'vertical', travel).scroller);
      return latched ?? (host.for ? usable(host.scroller!) : undefined);
    },

    enter(point: SnapPoint): void {
      reported = undefined;
      measure();
      goTo(point);
      if (!box.height) box.draw(0);
    },

    leave(gone: () => void): void {
      dragged = undefined;
      box.springTo(0, 0, gone);
    },

    goToNearest(): void {
      const stops = allStops();
      const stays = host.snapPoints.includes(current);
      const height = Math.max(heightAt(current), stops[0].height);
      goTo(stays ? current : landing(stops, height, 0)!.point);
    },

    step(count: number): boolean {
      const height = heightAt(current);
      const beyond = allStops().filter((stop) => (stop.height - height) * count > 0);
      const stop = beyond.at(count === 1 || count === -Infinity ? 0 : -1);
      if (stop && host.open) goTo(stop.point);
      return Boolean(stop);
    },

    drag(height: number): void {
      if (!host.open) return;
      const lowest = (box.lowest = Math.min(allStops()[0].height, heightAt(current)));
      const resists = host.noDismiss && height < lowest;
      dragged = height;
      box.moveTo(resists ? lowest - rubberBand(lowest - height, GIVE) : Math.max(0, height));
    },

    release(velocity?: number): void {
      if (!host.open) return;
      if (velocity === undefined) return goTo(current);
      const stops = allStops();
      const stop = landing(stops, box.height, velocity);
      if (stop || !dismiss()) goTo((stop ?? stops[0]).point, velocity);
    },
  };
}
