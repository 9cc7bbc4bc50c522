import {
  elementsOf,
  flatContains,
  isInLayerAbove,
  keepsTouches,
  styleOf,
} from '../core/page/dom.js';
import { SLOP } from '../core/gestures/edge-drag.js';
import type { EdgePullDetail } from '../core/gestures/edge-pull.js';
import { listen } from '../core/element/events.js';
import { coast } from '../core/gestures/scripted-scroll.js';
import type { ScrollPosition } from '../core/scroll/scroll-position.js';
import { watchTouchPulls } from '../core/gestures/touch-pulls.js';
import { clamp } from '../physics/clamp.js';
import { VelocityTracker } from '../physics/velocity.js';
import type { SheetMotion } from './sheet-motion.js';

const IGNORED = { move() {}, end() {} };

/**
 * Shares touches in the body between sheet and content. The browser scrolls, except in a drag that
 * the sheet has taken: one upward while it can grow, one beside the scroller that `for` names, or
 * a pull at the top that nothing nearer wants.
 */
export function watchBodyTouches(sheet: SheetMotion, signal: AbortSignal): void {
  const body = sheet.box.part('body');
  let touch: BodyTouch | undefined;
  const started = (event: TouchEvent): void => {
    if (event.touches.length > 1) return;
    touch = isInLayerAbove(elementsOf(event), body) ? undefined : followTouch(sheet, event, signal);
  };
  const offered = (event: CustomEvent<EdgePullDetail>): void => {
    const { axis, edge, source, scrolled, reaches, claim } = event.detail;
    if (axis !== 'vertical' || edge !== 'start' || source === 'fling') return;
    if (!reaches(body) && !reaches(sheet.scroller)) return;
    if (source === 'touch') return void (touch && claim(IGNORED) && touch.take(scrolled));
    const from = sheet.height();
    claim({
      move: (distance) => sheet.drag(from - distance / sheet.box.zoom),
      end: (velocity, cancelled) => sheet.release(cancelled ? undefined : scrolled ? 0 : -velocity),
    });
  };
  const withhold = (event: CustomEvent<EdgePullDetail>): void => {
    if (touch?.taken && event.detail.source !== 'mouse') event.stopPropagation();
  };
  listen(body, 'touchstart', started, signal, { capture: true });
  watchTouchPulls(body, signal);
  listen(body, 'scroll-edge-pull', withhold, signal, { capture: true });
  // Listens above the body, so that elements inside the body get the pull first.
  listen(body.parentElement!, 'scroll-edge-pull', offered, signal, { passive: false });
}

interface BodyTouch {
  taken: boolean;
  /** `scrolled` says that the drag began as a scroll, whose speed is not meant for the sheet. */
  take(scrolled?: boolean): void;
}

function followTouch(sheet: SheetMotion, start: TouchEvent, signal: AbortSignal): BodyTouch {
  let isVertical: boolean | undefined;
  let beganAsScroll = false;
  const tracker = new VelocityTracker();
  const lifted = new AbortController();
  let content: ScrollPosition | undefined;
  /** How far the content scrolls back before the sheet shrinks. */
  let scrolledBy = 0;
  const path = elementsOf(start);
  const from = start.touches[0];
  let y = from.clientY;

  // A touch stays with its first target, and stops bubbling if that leaves the document.
  listen(path[0], 'touchmove touchend touchcancel', follow, lifted.signal, { passive: false });
  listen(signal, 'abort', () => lifted.abort(), lifted.signal);

  function take(scrolled = false): void {
    if (touch.taken || lifted.signal.aborted) return;
    touch.taken = true;
    beganAsScroll = scrolled;
    const origin = path.find((element) => element.isConnected)!;
    content = sheet.contentAt(origin, -1);
    if (!content) return;
    if (!flatContains(content.scroller, origin)) scrolledBy = content.vertical.offset;
    lifted.signal.addEventListener('abort', content.hold('touch'));
  }

  /** Whether a drag this way would scroll content that the browser does not scroll from here. */
  function isBesideContent(travel: number): boolean {
    const [origin] = path;
    const beside = sheet.contentAt(origin, travel);
    if (!beside || flatContains(beside.scroller, origin)) return false;
    return travel < 0 || !beside.vertical.atStart;
  }

  function follow(event: TouchEvent): void {
    if (event.type !== 'touchmove' || event.touches.length > 1) return end(event);
    const { clientX, clientY } = event.touches[0];
    const [dx, dy] = [clientX - from.clientX, clientY - from.clientY];
    if (Math.hypot(dx, dy) < SLOP && isVertical === undefined) return;
    const rise = (y - clientY) / sheet.box.zoom;
    y = clientY;
    tracker.add(-clientY, event.timeStamp);

    if (isVertical === undefined) {
      isVertical = Math.abs(dy) >= Math.abs(dx);
      const within = path.slice(0, path.indexOf(sheet.box.part('body')));
      if (within.some(keepsTouches)) return lifted.abort();
      // A bar that scrolls by script keeps its drag too, though what it leaves over still comes as a pull.
      const pans = within.every((box) => /auto|manipulation|pan-y/.test(styleOf(box).touchAction));
      const free = isVertical && pans && event.cancelable && !event.defaultPrevented;
      const grows = rise > 0 && sheet.height() < sheet.tallest();
      if (free && (grows || isBesideContent(dy))) take();
    }
    if (!touch.taken) return;
    if (event.cancelable) event.preventDefault();
    move(rise, event.cancelable);
  }

  /** `scripted` is false if the browser began scrolling with this drag, and so goes on doing it. */
  function move(rise: number, scripted: boolean): void {
    const tallest = sheet.tallest();
    if (!scripted && content) {
      content.measure();
      scrolledBy = content.vertical.offset;
      if (sheet.height() >= tallest && scrolledBy > 0) return;
    }
    const back = scripted ? clamp(-rise, 0, scrolledBy) : scrolledBy;
    const total = sheet.height() + rise + (scripted ? back : 0);
    sheet.drag(Math.min(total, tallest));
    const step = Math.round(Math.max(0, total - tallest) - back);
    if (content && step) scrolledBy += content.scrollBy('vertical', step, 'touch');
  }

  function end({ type, timeStamp }: TouchEvent): void {
    lifted.abort();
    if (!touch.taken) return;
    const velocity = type === 'touchend' ? tracker.at(timeStamp) : undefined;
    const scrolling =
      scrolledBy > 0 && velocity && (velocity < 0 || sheet.height() >= sheet.tallest());
    sheet.release(velocity && (scrolling || beganAsScroll ? 0 : velocity));
    if (scrolling) coast(content!, velocity);
    touch.taken = false;
  }

  const touch: BodyTouch = { taken: false, take };
  return touch;
}
