import { flatContains, flatParent, precedes, styleOf, windowOf } from './dom.js';
import { listen } from '../element/events.js';
import { CHROME, givesOverflowToPage, scrollersAround } from '../scroll/find-scroller.js';
import { schedule, unschedule, type FrameTask } from './frame.js';
import { ScrollPosition } from '../scroll/scroll-position.js';
import { overflowBoxOf } from '../scroll/scroller-boxes.js';
import { scaleOf, viewportOf } from '../scroll/viewport.js';
import { whenMoved } from './when-moved.js';

/** Above whatever sticks within a scroller. */
const OVER_CONTENT = 1000;

/** What an absolute child of `host` is placed against, and scrolls with. Null for the page. */
function holderOf(host: Element | null): Element | null {
  if (!host) return null;
  const { position, display } = styleOf(host);
  return position !== 'static' && display !== 'contents' ? host : holderOf(flatParent(host));
}

/** How the boxes around a scroller clip and stack it, which an overlay must copy. */
function surroundings({ scroller, isPage }: ScrollPosition, host: Element, view: DOMRect) {
  const holder = holderOf(host);
  const cut = [0, 0, 0, 0];
  let zIndex = 0;
  let pinned = false;
  let escapes = false;
  for (let box: Element | null = scroller; box; box = flatParent(box)) {
    const style = styleOf(box);
    if (style.display === 'contents') continue;
    if (!flatContains(box, host)) zIndex = Math.max(zIndex, Number(style.zIndex) || 0);
    if (box !== scroller && !pinned && style.overflow !== 'visible' && !givesOverflowToPage(box)) {
      const { top, right, bottom, left } = viewportOf(box);
      [top - view.top, view.right - right, view.bottom - bottom, left - view.left].forEach(
        (px, side) => {
          cut[side] = Math.max(cut[side], px);
          // An absolute box that hung out of this one would lengthen the page.
          escapes ||= px > 1 && !flatContains(box!, holder);
        },
      );
    }
    pinned ||= style.position === 'fixed';
  }
  if (isPage || flatContains(scroller, host)) zIndex = OVER_CONTENT;
  else if (precedes(host, scroller) && !flatContains(host, scroller)) zIndex++;
  // In WebKit an isolated scroller takes along even an absolute box that it does not hold.
  const carried = flatContains(scroller, navigator.vendor.startsWith('Apple') ? host : holder);
  const isFixed = pinned || escapes || isPage || carried;
  return { cut, zIndex, placing: isFixed ? 'fixed' : 'absolute' };
}

/**
 * Keeps `frame` over a scroller's viewport, from the host's shadow root, until `signal` aborts.
 * `content` runs whenever it is placed. Returns a way to ask for that.
 */
export function overlay(
  frame: HTMLElement,
  host: HTMLElement,
  position: ScrollPosition,
  content: Required<FrameTask>,
  signal: AbortSignal,
): () => void {
  const { scroller, isPage } = position;
  let at = { left: 0, top: 0 };
  let lastPlace = '';
  let paint: (() => void) | undefined;
  let unwatchMoves: (() => void) | undefined;
  const task: FrameTask = { read, write: () => paint?.() };
  const update = (): void => schedule(task);

  function read(): void {
    if (signal.aborted) return;
    const view = viewportOf(scroller);
    const { cut, zIndex, placing } = surroundings(position, host, view);
    const { visibility, borderRadius } = styleOf(overflowBoxOf(scroller));

    // Move the frame by its measured error, which works whatever its containing block is.
    const now = frame.getBoundingClientRect();
    const scale = scaleOf(frame, now, 'horizontal');
    const [x, y] = [view.left - now.left, view.top - now.top];
    const isPlaced = frame.style.position === placing;
    const moves = isPlaced && Math.hypot(x, y) > 0.1 && frame.getClientRects().length > 0;

    const place = `${view.x} ${view.y} ${view.width} ${view.height}`;
    const resized = place !== lastPlace;
    lastPlace = place;
    if (resized && !isPage) {
      unwatchMoves?.();
      unwatchMoves = whenMoved(scroller, update);
    }
    content.read();

    paint = () => {
      if (moves) at = { left: at.left + x / scale, top: at.top + y / scale };
      Object.assign(frame.style, {
        position: placing,
        left: `${at.left}px`,
        top: `${at.top}px`,
        width: `${view.width / scale}px`,
        height: `${view.height / scale}px`,
        clipPath: `inset(${cut.map((px) => px / scale).join('px ')}px)`,
        direction: position.horizontal.sign < 0 ? 'rtl' : 'ltr',
        zIndex,
        borderRadius: isPage ? '' : borderRadius,
        visibility,
      });
      content.write();
      if (resized || !isPlaced) update();
    };
  }

  // The scroller itself is what assistive technology and the keyboard operate.
  host.shadowRoot!.append(Object.assign(frame, { ariaHidden: 'true', [CHROME]: true }));
  const unsubscribe = [...new Set([scroller, ...scrollersAround(scroller)])].map((element) =>
    ScrollPosition.of(element).subscribe({ read: update }),
  );
  listen(windowOf(host), 'transitionend animationend', update, signal);
  signal.addEventListener('abort', () => {
    for (const stop of unsubscribe) stop();
    unwatchMoves?.();
    paint = undefined;
    unschedule(task);
    frame.remove();
  });
  return update;
}
