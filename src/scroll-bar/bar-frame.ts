import { NAMES, type Axis } from '../core/scroll/axis.js';
import { listen } from '../core/element/events.js';
import type { ScrollPosition } from '../core/scroll/scroll-position.js';
import { drawnScrollbars, hidesOverflow, styledBoxOf } from '../core/scroll/scroller-boxes.js';
import { SizeWatcher } from '../core/page/size-watcher.js';
import { Marks } from '../decoration/marks.js';
import { overlay } from '../core/page/overlay.js';
import { createTrack } from './track.js';

/** Lays a box that holds the tracks over a scroller's viewport, until `signal` aborts. */
export function drawBars(
  host: HTMLElement,
  position: ScrollPosition,
  axes: readonly Axis[],
  signal: AbortSignal,
): HTMLElement {
  const { scroller } = position;
  const frame = host.ownerDocument.createElement('div');
  frame.className = 'frame';
  const bars = axes.map((axis) => {
    const track = createTrack(position, axis, signal);
    return { axis, track, length: 0, thickness: 0, hidden: true };
  });

  function report(axis: Axis, thickness: number): void {
    const sizes = drawnScrollbars.get(scroller) ?? { vertical: 0, horizontal: 0 };
    if (sizes[axis] === thickness) return;
    drawnScrollbars.set(scroller, { ...sizes, [axis]: thickness });
    position.invalidate();
  }

  function read(): void {
    for (const bar of bars) {
      const { axis, track } = bar;
      bar.length = track.element[NAMES[axis].client];
      bar.thickness = track.element[axis === 'vertical' ? 'offsetWidth' : 'offsetHeight'];
      bar.hidden = !position[axis].max || hidesOverflow(scroller, axis);
    }
  }

  function write(): void {
    for (const { axis, track, length, thickness, hidden } of bars) {
      if (track.element.hidden !== hidden) update();
      track.element.hidden = hidden;
      track.draw(length);
      report(axis, thickness);
    }
    // The other axis's bar may be another element's.
    const sizes = drawnScrollbars.get(scroller);
    frame.style.setProperty('--_corner-width', `${sizes?.vertical ?? 0}px`);
    frame.style.setProperty('--_corner-height', `${sizes?.horizontal ?? 0}px`);
  }

  const update = overlay(frame, host, position, { read, write }, signal);
  const sizes = new SizeWatcher(update);
  for (const { track } of bars) sizes.observe(frame.appendChild(track.element));
  new Marks(styledBoxOf(scroller), signal).set('drawn-bars');
  // Content can overflow a child of fixed size, which no size observer reports.
  const remeasure = (): void => position.invalidate();
  listen(scroller, 'pointerenter load input transitionend', remeasure, signal, { capture: true });
  signal.addEventListener('abort', () => {
    for (const axis of axes) report(axis, 0);
    sizes.disconnect();
  });
  return frame;
}
