import { AXES, NAMES, type Axis } from '../core/scroll/axis.js';
import { flatContains, flatParent, styleOf, windowOf } from '../core/page/dom.js';
import { listen } from '../core/element/events.js';
import { givesOverflowToPage, scrollersAround } from '../core/scroll/find-scroller.js';
import { schedule, unschedule, type FrameTask } from '../core/page/frame.js';
import { ScrollPosition } from '../core/scroll/scroll-position.js';
import {
  drawnScrollbars,
  hidesOverflow,
  overflowBoxOf,
  styledBoxOf,
} from '../core/scroll/scroller-boxes.js';
import { SizeWatcher } from '../core/page/size-watcher.js';
import { scaleOf, viewportOf } from '../core/scroll/viewport.js';
import { Marks } from '../decoration/marks.js';
import { Track } from './track.js';
import { whenMoved } from './when-moved.js';

/** How the boxes around a scroller clip and stack it, which its bars must copy. */
function surroundings(scroller: Element, host: Element, view: DOMRect) {
  const cut = [0, 0, 0, 0];
  let zIndex = 0;
  let pinned = false;
  for (let box: Element | null = scroller; box; box = flatParent(box)) {
    const style = styleOf(box);
    if (style.display === 'contents') continue;
    if (!flatContains(box, host)) zIndex = Math.max(zIndex, Number(style.zIndex) || 0);
    if (box !== scroller && !pinned && style.overflow !== 'visible' && !givesOverflowToPage(box)) {
      const { top, right, bottom, left } = viewportOf(box);
      [top - view.top, view.right - right, view.bottom - bottom, left - view.left].forEach(
        (px, side) => (cut[side] = Math.max(cut[side], px)),
      );
    }
    pinned ||= style.position === 'fixed';
  }
  return { cut, zIndex, pinned };
}

/** A box laid over a scroller's viewport that holds its tracks, until `signal` aborts. */
export class BarFrame {
  #host: HTMLElement;
  #position: ScrollPosition;
  #frame: HTMLElement;
  #tracks: Map<Axis, Track>;
  #at = { left: 0, top: 0 };
  #paint?: () => void;
  #place = '';
  #unwatchMoves?: () => void;
  #task: FrameTask = { read: () => this.#read(), write: () => this.#paint?.() };

  constructor(
    host: HTMLElement,
    position: ScrollPosition,
    axes: readonly Axis[],
    signal: AbortSignal,
  ) {
    this.#host = host;
    this.#position = position;
    const { scroller } = position;
    const frame = (this.#frame = host.ownerDocument.createElement('div'));
    frame.className = 'frame';
    // The scroller itself is what assistive technology and the keyboard operate.
    frame.ariaHidden = 'true';
    this.#tracks = new Map(axes.map((axis) => [axis, new Track(position, axis, signal)]));
    const update = (): void => schedule(this.#task);
    const sizes = new SizeWatcher(update);
    for (const { element } of this.#tracks.values()) sizes.observe(frame.appendChild(element));
    host.shadowRoot!.append(frame);

    const marks = new Marks(styledBoxOf(scroller));
    marks.set('drawn-bars');
    const unsubscribe = [...new Set([scroller, ...scrollersAround(scroller)])].map((element) =>
      ScrollPosition.of(element).subscribe({ read: update }),
    );
    // Content can overflow a child of fixed size, which no size observer reports.
    const remeasure = (): void => position.invalidate();
    listen(scroller, 'pointerenter load input transitionend', remeasure, signal, { capture: true });
    listen(windowOf(host), 'transitionend animationend', update, signal);
    signal.addEventListener('abort', () => {
      for (const stop of unsubscribe) stop();
      for (const axis of axes) this.#report(axis, 0);
      this.#unwatchMoves?.();
      this.#paint = undefined;
      unschedule(this.#task);
      sizes.disconnect();
      marks.set();
      frame.remove();
    });
  }

  #read(): void {
    const position = this.#position;
    const { scroller, isPage } = position;
    const frame = this.#frame;
    const view = viewportOf(scroller);
    const { cut, zIndex, pinned } = surroundings(scroller, this.#host, view);
    const { visibility, borderRadius } = styleOf(overflowBoxOf(scroller));
    const shown = AXES.filter((axis) => position[axis].max > 0 && !hidesOverflow(scroller, axis));

    // Whatever box the frame is placed against, it is moved by how far it is off.
    const now = frame.getBoundingClientRect();
    const scale = scaleOf(frame, now, 'horizontal');
    const left = this.#at.left + (view.left - now.left) / scale;
    const top = this.#at.top + (view.top - now.top) / scale;
    const isOff = Math.hypot(view.left - now.left, view.top - now.top) > 0.1;
    const placing = pinned || isPage || flatContains(scroller, this.#host) ? 'fixed' : 'absolute';
    const canPlace = frame.getClientRects().length > 0 && frame.style.position === placing;
    const tracks = [...this.#tracks].map(([axis, track]) => ({
      axis,
      track,
      length: track.element[NAMES[axis].client],
      thickness: track.element[axis === 'vertical' ? 'offsetWidth' : 'offsetHeight'],
    }));

    const place = `${view.x} ${view.y} ${view.width} ${view.height}`;
    if (place !== this.#place && !isPage) {
      this.#unwatchMoves?.();
      this.#unwatchMoves = whenMoved(scroller, () => schedule(this.#task));
    }
    const resized = place !== this.#place;
    this.#place = place;

    this.#paint = () => {
      let again = resized || frame.style.position !== placing;
      if (canPlace && isOff) this.#at = { left, top };
      Object.assign(frame.style, {
        position: placing,
        left: `${this.#at.left}px`,
        top: `${this.#at.top}px`,
        width: `${view.width / scale}px`,
        height: `${view.height / scale}px`,
        clipPath: `inset(${cut.map((px) => px / scale).join('px ')}px)`,
        direction: position.horizontal.sign < 0 ? 'rtl' : 'ltr',
        zIndex: isPage ? 1000 : zIndex,
        borderRadius: isPage ? '' : borderRadius,
        visibility,
      });
      for (const { axis, track, length, thickness } of tracks) {
        const hidden = !shown.includes(axis);
        again ||= track.element.hidden !== hidden;
        track.element.hidden = hidden;
        track.draw(length);
        this.#report(axis, thickness);
      }
      // The other axis's bar may be another element's.
      const sizes = drawnScrollbars.get(scroller);
      frame.style.setProperty('--_corner-width', `${sizes?.vertical ?? 0}px`);
      frame.style.setProperty('--_corner-height', `${sizes?.horizontal ?? 0}px`);
      if (again) schedule(this.#task);
    };
  }

  #report(axis: Axis, thickness: number): void {
    const { scroller } = this.#position;
    const sizes = drawnScrollbars.get(scroller) ?? { vertical: 0, horizontal: 0 };
    if (sizes[axis] === thickness) return;
    drawnScrollbars.set(scroller, { ...sizes, [axis]: thickness });
    this.#position.invalidate();
  }
}
