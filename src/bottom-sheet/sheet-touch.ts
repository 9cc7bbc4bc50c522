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
    touch = isInLayerAbove(elementsOf(event), body)
      ? undefined
      : new BodyTouch(sheet, event, signal);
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
  // Above the body, so that whatever listens there is nearer.
  listen(body.parentElement!, 'scroll-edge-pull', offered, signal, { passive: false });
}

class BodyTouch {
  taken = false;

  #sheet: SheetMotion;
  #path: Element[];
  #from: Touch;
  #y: number;
  #vertical?: boolean;
  #beganAsScroll = false;
  #velocity = new VelocityTracker();
  #lifted = new AbortController();
  #content?: ScrollPosition;
  /** How far the content scrolls back before the sheet shrinks. */
  #scrolled = 0;

  constructor(sheet: SheetMotion, start: TouchEvent, signal: AbortSignal) {
    this.#sheet = sheet;
    this.#path = elementsOf(start);
    this.#from = start.touches[0];
    this.#y = this.#from.clientY;
    const lifted = this.#lifted.signal;
    // A touch stays with its first target, and stops bubbling if that leaves the document.
    listen<TouchEvent>(
      this.#path[0],
      'touchmove touchend touchcancel',
      (event) => this.#follow(event),
      lifted,
      { passive: false },
    );
    listen(signal, 'abort', () => this.#lifted.abort(), lifted);
  }

  /** `scrolled` says that the drag began as a scroll, whose speed is not meant for the sheet. */
  take(scrolled = false): void {
    if (this.taken || this.#lifted.signal.aborted) return;
    this.taken = true;
    this.#beganAsScroll = scrolled;
    const origin = this.#path.find((element) => element.isConnected)!;
    const content = (this.#content = this.#sheet.contentAt(origin, -1));
    if (!content) return;
    if (!flatContains(content.scroller, origin)) this.#scrolled = content.vertical.offset;
    this.#lifted.signal.addEventListener('abort', content.hold('touch'));
  }

  /** Whether a drag this way would scroll content that the browser does not scroll from here. */
  #isBesideContent(travel: number): boolean {
    const [origin] = this.#path;
    const content = this.#sheet.contentAt(origin, travel);
    if (!content || flatContains(content.scroller, origin)) return false;
    return travel < 0 || !content.vertical.atStart;
  }

  #follow(event: TouchEvent): void {
    const sheet = this.#sheet;
    if (event.type !== 'touchmove' || event.touches.length > 1) return this.#end(event);
    const { clientX, clientY } = event.touches[0];
    const [dx, dy] = [clientX - this.#from.clientX, clientY - this.#from.clientY];
    if (Math.hypot(dx, dy) < SLOP && this.#vertical === undefined) return;
    const rise = (this.#y - clientY) / sheet.box.zoom;
    this.#y = clientY;
    this.#velocity.add(-clientY, event.timeStamp);

    if (this.#vertical === undefined) {
      this.#vertical = Math.abs(dy) >= Math.abs(dx);
      const within = this.#path.slice(0, this.#path.indexOf(sheet.box.part('body')));
      if (within.some(keepsTouches)) return this.#lifted.abort();
      // A bar that scrolls by script keeps its drag too, though what it leaves over still comes as a pull.
      const pans = within.every((box) => /auto|manipulation|pan-y/.test(styleOf(box).touchAction));
      const free = this.#vertical && pans && event.cancelable && !event.defaultPrevented;
      const grows = rise > 0 && sheet.height() < sheet.tallest();
      if (free && (grows || this.#isBesideContent(dy))) this.take();
    }
    if (!this.taken) return;
    if (event.cancelable) event.preventDefault();
    this.#move(rise, event.cancelable);
  }

  /** `scripted` is false if the browser began scrolling with this drag, and so goes on doing it. */
  #move(rise: number, scripted: boolean): void {
    const sheet = this.#sheet;
    const content = this.#content;
    const tallest = sheet.tallest();
    if (!scripted && content) {
      content.measure();
      this.#scrolled = content.vertical.offset;
      if (sheet.height() >= tallest && this.#scrolled > 0) return;
    }
    const back = scripted ? clamp(-rise, 0, this.#scrolled) : this.#scrolled;
    const total = sheet.height() + rise + (scripted ? back : 0);
    sheet.drag(Math.min(total, tallest));
    const step = Math.round(Math.max(0, total - tallest) - back);
    if (content && step) this.#scrolled += content.scrollBy('vertical', step, 'touch');
  }

  #end({ type, timeStamp }: TouchEvent): void {
    this.#lifted.abort();
    if (!this.taken) return;
    const velocity = type === 'touchend' ? this.#velocity.at(timeStamp) : undefined;
    const sheet = this.#sheet;
    const scrolling =
      this.#scrolled > 0 && velocity && (velocity < 0 || sheet.height() >= sheet.tallest());
    sheet.release(velocity && (scrolling || this.#beganAsScroll ? 0 : velocity));
    if (scrolling) coast(this.#content!, velocity);
    this.taken = false;
  }
}
