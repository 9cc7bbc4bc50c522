import { NAMES, type Axis } from './axis.js';
import { childBoxes, pageOf, styleOf, windowOf } from '../page/dom.js';
import { listen } from '../element/events.js';
import { runPhase, schedule, type FrameTask } from '../page/frame.js';
import { warn } from '../element/report.js';
import { ScrollActivity, type ScrollInput, type ScrollPhase } from './scroll-activity.js';
import { ScrollAxis } from './scroll-axis.js';
import { originsOf, USUAL_ORIGINS } from './scroll-origin.js';
import { shared } from '../page/shared.js';
import { SizeWatcher } from '../page/size-watcher.js';

const positions = shared('positions', () => new WeakMap<Element, ScrollPosition>());

/**
 * The one owner of a scroller's listeners and metrics. Subscribers run in each frame in which the
 * offset, a size, an inset or the phase may have changed, and in no other.
 */
export class ScrollPosition {
  static of(scroller: Element): ScrollPosition {
    const position = positions.get(scroller) ?? new ScrollPosition(scroller);
    positions.set(scroller, position);
    // It may come from another copy of this class, whose private members are out of reach.
    position.wake();
    return position;
  }

  readonly scroller: Element;
  readonly vertical = new ScrollAxis('vertical');
  readonly horizontal = new ScrollAxis('horizontal');
  /** True in a frame that only the browser's scroll events asked for: no size or setting has changed. */
  onlyScrolled = false;
  /** Set while app bars follow this scroller, for whatever saves and restores a place in it. */
  bars?: () => { fraction: number; moveTo(fraction: number, instant: boolean): unknown }[];

  #subscribers = new Set<FrameTask>();
  #listening?: AbortController;
  #style?: CSSStyleDeclaration;
  #origins = USUAL_ORIGINS;
  #ended = false;
  #invalidated = false;
  #lastSizes = '';
  #activity = new ScrollActivity(
    () => this.invalidate(),
    () => this.measure(),
  );
  #sized = new WeakSet<Element>();
  #sizes = new SizeWatcher(({ target }) => this.#resized(target));
  #task: FrameTask = {
    read: () => {
      this.#measure();
      const sizes = this.#sizeKey;
      this.onlyScrolled = !this.#invalidated && sizes === this.#lastSizes;
      this.#lastSizes = sizes;
      this.#invalidated = false;
      if (this.#ended) this.#activity.ended();
      this.#ended = false;
      this.vertical.publish();
      this.horizontal.publish();
      runPhase(this.#subscribers, 'read');
    },
    write: () => {
      runPhase(this.#subscribers, 'write');
      this.vertical.delta = this.horizontal.delta = 0;
      this.vertical.correction = this.horizontal.correction = 0;
    },
  };

  private constructor(scroller: Element) {
    this.scroller = scroller;
  }

  get isPage(): boolean {
    return this.scroller === pageOf(this.scroller);
  }

  get phase(): ScrollPhase {
    return this.#activity.phase;
  }

  /** As an idle phase, but not between the steps of script that scrolls in every frame. */
  get atRest(): boolean {
    return this.phase === 'idle' && !this.#activity.continuous;
  }

  /** What causes the movement under way; `script` at rest. */
  get input(): ScrollInput {
    return this.#activity.input;
  }

  /** Goes up with each new user input. An animation that sees it change should stop. */
  get inputCount(): number {
    return this.#activity.inputCount;
  }

  /** True from touch start to rest. On iOS a write to the offset then kills the momentum. */
  get touching(): boolean {
    return this.input === 'touch';
  }

  /** Returns a function that unsubscribes. */
  subscribe(subscriber: FrameTask): () => void {
    if (!this.#subscribers.size) this.#listen();
    this.#subscribers.add(subscriber);
    this.invalidate();
    return () => {
      if (this.#subscribers.delete(subscriber) && !this.#subscribers.size) this.#listening?.abort();
    };
  }

  /** Measures again and runs the subscribers before the next paint. */
  invalidate(): void {
    this.#invalidated = true;
    if (this.#subscribers.size) schedule(this.#task);
  }

  /** Brings the metrics up to date now. Subscribers still hear of the movement in their frame. */
  measure(): void {
    // No scroll event may follow: Firefox drops it if the scroller's box is rebuilt first.
    if (this.#measure() && this.#subscribers.size) schedule(this.#task);
  }

  /** Changes the offset to keep content still. Nobody sees it as movement. Returns the px applied. */
  correctBy(axis: Axis, px: number): number {
    return this.#write(axis, px, true, 'script');
  }

  /** Scrolls at once, whatever `scroll-behavior` says. Returns the px really moved. */
  scrollBy(axis: Axis, px: number, input: ScrollInput = 'script'): number {
    return this.#write(axis, px, false, input);
  }

  /** For scripted drags: the phase is `drag` until the returned function is called. */
  hold(input: ScrollInput): () => void {
    return this.#activity.hold(input);
  }

  /** Says how much of the viewport's start `owner` covers; 0 withdraws it. */
  setInset(axis: Axis, owner: object, px: number): void {
    if (this[axis].setInset(owner, px)) this.invalidate();
  }

  get #sizeKey(): string {
    const { vertical: y, horizontal: x } = this;
    return `${y.viewport} ${y.max} ${x.viewport} ${x.max}`;
  }

  /** Ignore the observer's first report for an element, unless the metrics have changed. */
  #resized(element: Element): boolean {
    if (!this.#sized.has(element)) {
      this.#sized.add(element);
      const { travelled } = this.vertical;
      const before = this.#sizeKey;
      this.measure();
      if (before === this.#sizeKey && travelled === this.vertical.travelled) return false;
    }
    this.invalidate();
    return true;
  }

  #write(axis: Axis, px: number, correcting: boolean, input: ScrollInput): number {
    this.#measure();
    const { offset, sign } = this[axis];
    if (!correcting) this.#activity.expect(input);
    const { scroller } = this;
    const names = NAMES[axis];
    // A box that Firefox has just rebuilt at 0 would add a relative step to the offset it had
    // before. A user's step stays relative, since only that carries on to the next snap point.
    const scrollBy = (distance: number): void =>
      scroller[scroller[names.offset] || input !== 'script' ? 'scrollBy' : 'scrollTo']({
        // WebKit cuts fractions off, so a sum that comes to 11.999999 would lose a whole px.
        [names.near]: (Math.round(distance * 1024) / 1024) * sign,
        behavior: 'instant',
      });
    // WebKit ignores a scroll to 0 in a box that it has just rebuilt, as after a child's removal.
    const detour = offset > 1 && offset + px < 1 ? 1 - offset : 0;
    if (detour) scrollBy(detour);
    scrollBy(px - detour);
    this.#measure(correcting);
    const moved = this[axis].offset - offset;
    if (moved) this.invalidate();
    return moved;
  }

  /** Returns whether it found movement. */
  #measure(correcting?: boolean): boolean {
    const { scroller } = this;
    // Reading styles is slow, and they only matter where an offset can be negative.
    const { vertical, horizontal } = this;
    if (correcting || vertical.offset < 1 || horizontal.max || this.#origins.vertical.fromEnd) {
      this.#origins = originsOf(this.#style!, this.isPage);
    }
    const movedY = vertical.measure(scroller, this.#origins.vertical, correcting);
    const movedX = horizontal.measure(scroller, this.#origins.horizontal, correcting);
    const moved = Boolean(movedX || movedY);
    if (moved && this.#subscribers.size) this.#activity.moved();
    return moved;
  }

  /** Catches up with what happened while nobody listened, which is not movement. */
  wake(): void {
    if (this.#subscribers.size) return;
    // The viewport takes its direction from the body.
    this.#style = styleOf((this.isPage && this.scroller.ownerDocument.body) || this.scroller);
    this.#measure(true);
    this.vertical.publish();
    this.horizontal.publish();
  }

  #listen(): void {
    const { scroller, isPage } = this;
    const { signal } = (this.#listening = new AbortController());
    const target = isPage ? scroller.ownerDocument : scroller;
    const invalidate = (): void => this.invalidate();
    this.wake();
    this.#activity.watch(scroller, signal);
    listen(
      target,
      'scroll scrollend',
      ({ type }) => {
        this.#ended = type === 'scrollend';
        schedule(this.#task);
      },
      signal,
    );
    if (isPage) listen(windowOf(scroller), 'resize', invalidate, signal);
    // In quirks mode, `overflow` on both the root and the body leaves no element for the viewport.
    if (isPage && !scroller.ownerDocument.scrollingElement)
      warn(scroller, "this page's scrolling cannot be followed. Start it with <!doctype html>.");

    // The scroll range changes with the size of the scroller's children.
    let children: Element[] = [];
    const watchChildren = (): void => {
      const boxes = new Set(childBoxes(scroller));
      for (const child of children) if (!boxes.has(child)) this.#sizes.unobserve(child);
      children = [...boxes];
      for (const child of children) this.#sizes.observe(child);
      invalidate();
    };
    const mutations = new MutationObserver(watchChildren);
    mutations.observe(scroller.shadowRoot ?? scroller, { childList: true });
    listen(
      scroller.shadowRoot ?? scroller,
      'slotchange',
      ({ target: slot }) =>
        (slot as Node).parentNode === (scroller.shadowRoot ?? scroller) && watchChildren(),
      signal,
    );
    this.#sizes.observe(scroller, true);
    watchChildren();
    signal.addEventListener('abort', () => {
      mutations.disconnect();
      this.#sizes.disconnect();
    });
  }
}
