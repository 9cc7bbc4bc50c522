import { childBoxes, flatContains, prefersReducedMotion } from '../core/page/dom.js';
import { CHROME, contentBoxes } from '../core/scroll/find-scroller.js';
import { schedule, type FrameTask } from '../core/page/frame.js';
import type { ScrollPosition } from '../core/scroll/scroll-position.js';
import { scaleAlong, scaleOf, viewportOf } from '../core/scroll/viewport.js';
import { springBack } from '../core/gestures/spring-back.js';
import { depthOf } from '../core/page/depth.js';

/** Rows after this many are out of sight while the top is pulled. */
const MAX_MOVED = 200;
/** After this many px of scrolling, a failure's message shows only at the content's top. */
const FAILURE_REACH = 200;

const hasBars = (parent: Element): boolean => childBoxes(parent).some((box) => CHROME in box);

/** The content, less any bars: those may be within the element, too. */
function boxesBelowBars(parent: Element): Element[] {
  const boxes = contentBoxes(parent);
  return boxes.length === 1 && hasBars(boxes[0]) ? boxesBelowBars(boxes[0]) : boxes;
}

/** Draws the indicator at the top of the content, and moves the content for a bouncing pull. */
export class PullView implements FrameTask {
  position?: ScrollPosition;
  bouncing = false;
  /** Whether the reader has scrolled away from a failure's message. */
  hasLeftFailure = false;

  #host: Element & { edgeOffset: number };
  #offset = 0;
  #place = { top: 0, left: 0, width: 0, height: 0 };
  #boxes: Element[] = [];
  #shift = 0;
  #moved = new Map<Element, Animation>();
  #stopSpring?: () => void;
  /** How far the scroller had travelled when a refresh failed. */
  #failedAt?: number;

  constructor(host: Element & { edgeOffset: number }) {
    this.#host = host;
  }

  /** Whether anything of it is on screen. Only then do scroll frames concern it. */
  get showing(): boolean {
    return this.#offset > 0 || this.showsFailure || Boolean(this.#host.shadowRoot!.activeElement);
  }

  get showsFailure(): boolean {
    return this.#failedAt !== undefined;
  }

  set showsFailure(shows: boolean) {
    this.#failedAt = shows ? (this.position?.vertical.travelled ?? 0) : undefined;
    schedule(this);
  }

  /** Whether nothing of the content has scrolled away, though bars may have collapsed. */
  get atContentTop(): boolean {
    const position = this.position!;
    position.measure();
    const { offset, spacer, inset } = position.vertical;
    const first = this.#marker(this.#content);
    return first ? depthOf(first, position.scroller) > inset - 1 : offset < spacer + 1;
  }

  /** Puts the indicator's lower edge this far into the content. */
  moveTo(offset: number): void {
    this.#stopSpring?.();
    this.#offset = offset;
    schedule(this);
  }

  settleAt(offset: number): void {
    if (prefersReducedMotion() || !this.position) return this.moveTo(offset);
    this.#stopSpring?.();
    this.#stopSpring = springBack(this.#offset - offset, 0, (distance) => {
      this.#offset = offset + distance;
      schedule(this);
    });
  }

  read(): void {
    const { position } = this;
    const frame = this.#part('frame');
    this.#boxes = [];
    if (!position || !frame) return;
    const { scroller, vertical } = position;
    const boxes = this.#content;
    this.hasLeftFailure =
      vertical.travelled - this.#failedAt! > FAILURE_REACH && !this.atContentTop;
    if (this.bouncing && this.#offset > 0) this.#boxes = boxes.slice(0, MAX_MOVED);

    const first = this.#marker(boxes);
    const contentTop = first
      ? depthOf(first, scroller) - (this.#moved.has(first) ? this.#shift : 0)
      : 0;
    const top = Math.max(vertical.inset, contentTop) + this.#host.edgeOffset;
    // The first of several boxes may be one cell of a grid.
    const column = (boxes.length === 1 && first) || scroller;
    const { left, width } = column.getBoundingClientRect();
    // A transformed ancestor is the origin of what is fixed, and scales it.
    const now = frame.getBoundingClientRect();
    const scale = scaleOf(frame, now, 'horizontal');
    const view = viewportOf(scroller);
    const depth = top * scaleAlong(scroller, 'vertical');
    this.#place = {
      top: this.#place.top + (view.top + depth - now.top) / scale,
      left: this.#place.left + (left - now.left) / scale,
      width: Math.round(width / scale),
      height: Math.max(0, view.height - depth) / scale,
    };
  }

  write(): void {
    // The gap closes as the user scrolls on during a refresh.
    const scrolled = Math.max(0, this.position?.vertical.offset ?? 0);
    this.#moveContent(Math.max(0, this.#offset - scrolled));
    const [frame, indicator] = [this.#part('frame'), this.#part('indicator')];
    if (!frame || !indicator) return;
    if (!this.showing) this.#place = { top: 0, left: 0, width: 0, height: 0 };
    for (const [name, px] of Object.entries(this.#place)) frame.style.setProperty(name, `${px}px`);
    frame.classList.toggle('away', this.hasLeftFailure);
    indicator.hidden = this.#offset <= 0;
    indicator.classList.toggle('bouncing', this.bouncing);
    indicator.style.translate = `0 calc(${this.#offset}px - 100%)`;
  }

  get #inScroller(): boolean {
    const { scroller } = this.position!;
    return scroller !== this.#host && flatContains(scroller, this.#host);
  }

  get #content(): Element[] {
    return boxesBelowBars(this.#inScroller ? this.#host : this.position!.scroller);
  }

  /** The box at which the content starts, if that need not be the scroller's own top. */
  #marker([first]: Element[]): Element | undefined {
    return this.#inScroller || hasBars(this.position!.scroller) ? first : undefined;
  }

  #part(name: string): HTMLElement | null | undefined {
    return this.#host.shadowRoot?.querySelector<HTMLElement>(`.${name}`);
  }

  /** Moves the content with animations, which leave the author's styles as they are. */
  #moveContent(shift: number): void {
    this.#shift = shift;
    const boxes = shift ? this.#boxes : [];
    for (const [box, animation] of this.#moved) {
      if (boxes.includes(box)) continue;
      animation.cancel();
      this.#moved.delete(box);
    }
    const frame: Keyframe = { transform: `translateY(${shift}px)`, composite: 'add' };
    for (const box of boxes) {
      const animation = this.#moved.get(box) ?? box.animate(null, { fill: 'both' });
      this.#moved.set(box, animation);
      (animation.effect as KeyframeEffect).setKeyframes([frame, frame]);
    }
  }
}
