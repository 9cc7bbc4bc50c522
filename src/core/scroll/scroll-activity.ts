import { elementsOf, isEditable, pageOf, windowOf } from '../page/dom.js';
import { listen } from '../element/events.js';

/**
 * What is moving a scroller. `pointer` is middle-click or mouse-drag scrolling, `thumb` is the
 * scrollbar, and `edge-key` is Home or End. Whatever has no visible cause counts as `script`.
 */
export type ScrollInput = 'touch' | 'wheel' | 'key' | 'edge-key' | 'thumb' | 'pointer' | 'script';

/** `drag` is any movement the user is driving; `momentum` follows the lift of a finger. */
export type ScrollPhase = 'idle' | 'drag' | 'momentum' | 'programmatic';

/** This long without movement is rest, where no `scrollend` says so. */
const REST_MS = 120;
/** A fling on a busy page can stall for a while, so its `scrollend` is awaited for this long. */
const STALL_MS = 1000;
/** How long after a wheel turn or key press its movement may begin. */
const CAUSE_MS = 400;
/** Overlay scrollbars take no room, but are about this wide to the pointer. */
const OVERLAY_SCROLLBAR = 20;

/** Whether a mouse press landed on one of the scroller's own scrollbars. */
export function isOnScrollbar(event: MouseEvent, scroller: Element): boolean {
  const isPage = scroller === pageOf(scroller);
  const pressed = elementsOf(event)[0];
  if (pressed !== scroller && !(isPage && pressed === scroller.ownerDocument.documentElement)) {
    return false;
  }
  const { clientWidth, clientHeight, scrollWidth, scrollHeight } = scroller;
  const x = isPage ? event.clientX : event.offsetX;
  const y = isPage ? event.clientY : event.offsetY;
  const nearSide = scroller.matches(':dir(rtl)') && !isPage;
  return (
    (scrollHeight > clientHeight && (nearSide ? x : clientWidth - x) < OVERLAY_SCROLLBAR) ||
    (scrollWidth > clientWidth && clientHeight - y < OVERLAY_SCROLLBAR)
  );
}

/** Whether a key scrolls all the way to an edge. */
export const isEdgeKey = ({ key, metaKey }: KeyboardEvent): boolean =>
  /^(Home|End)$/.test(key) || (metaKey && /^Arrow/.test(key));

/** Follows the input on one scroller, to say what moves it and when it comes to rest. */
export class ScrollActivity {
  phase: ScrollPhase = 'idle';
  input: ScrollInput = 'script';
  /** Counts the user's presses, touches and wheel turns, so that animations can yield to them. */
  inputCount = 0;
  /** True from the second of several movements in close succession until they stop. */
  continuous = false;

  #announcesEnd = 'onscrollend' in window;
  #held?: ScrollInput;
  #cause?: { input: ScrollInput; time: number; spent?: boolean };
  #fingers = new Set<number>();
  #restTimer = 0;
  #lastMove = 0;
  #awaitsEnd = false;
  #changed: () => void;
  #measure: () => void;

  /** `measure` looks for movement that no event has told of yet. */
  constructor(changed: () => void, measure: () => void) {
    this.#changed = changed;
    this.#measure = measure;
  }

  watch(scroller: Element, signal: AbortSignal): void {
    const view = windowOf(scroller);
    const isPage = scroller === pageOf(scroller);
    const target = isPage ? view : scroller;
    const capture = { capture: true };

    listen(target, 'wheel', () => this.expect('wheel'), signal, capture);
    listen<TouchEvent>(target, 'touchstart', (event) => this.#touched(event), signal, capture);
    listen<PointerEvent>(
      target,
      'pointerdown',
      (event) => {
        if (event.pointerType === 'touch') return;
        this.inputCount++;
        this.#changed();
        if (!event.button && isOnScrollbar(event, scroller)) this.#holdThumb(view);
      },
      signal,
      capture,
    );
    // With nothing focused, keys move the scroller that was last clicked.
    listen<KeyboardEvent>(
      view,
      'keydown',
      (event) => {
        const path = elementsOf(event);
        const reaches =
          isPage || path[0] === view.document.body || path.some((e) => e === scroller);
        if (!reaches || !path[0] || isEditable(path[0])) return;
        if (isEdgeKey(event)) this.expect('edge-key');
        else if (/^(Arrow|Page| $|Tab)/.test(event.key)) this.expect('key');
      },
      signal,
      capture,
    );
    signal.addEventListener('abort', () => {
      this.#held = undefined;
      this.#rest();
    });
  }

  /** Says what the next movement will be caused by. */
  expect(input: ScrollInput): void {
    this.#cause = { input, time: performance.now() };
    if (input === 'script') return;
    this.inputCount++;
    this.#changed();
  }

  /** Keeps the phase at `drag`, moving or not, until the returned function is called. */
  hold(input: ScrollInput): () => void {
    this.expect(input);
    this.#held = this.input = input;
    this.phase = 'drag';
    return () => {
      if (this.#held !== input) return;
      this.#held = this.#cause = undefined;
      if (input === 'touch') this.phase = 'momentum';
      this.#awaitRest();
      this.#changed();
    };
  }

  /** The offset changed, and not by a correction. */
  moved(): void {
    this.#awaitsEnd = this.#announcesEnd;
    if (this.#held) return;
    const cause = this.#cause;
    if (cause && !cause.spent) {
      cause.spent = true;
      if (performance.now() - cause.time < CAUSE_MS) this.input = cause.input;
    }
    if (this.input !== 'touch') this.phase = this.input === 'script' ? 'programmatic' : 'drag';
    this.continuous = this.#restTimer > 0;
    this.#awaitRest();
  }

  /** The browser says that scrolling has ended. The caller is about to tell the subscribers. */
  ended(): void {
    this.#awaitsEnd = false;
    // Wheel turns and key presses end one by one; the user is done only after a pause.
    if (this.phase === 'programmatic') this.phase = 'idle';
  }

  #touched(event: TouchEvent): void {
    const release = this.hold('touch');
    const lifted = new AbortController();
    // A touch stays with its first target, and stops bubbling if that leaves the document.
    listen<TouchEvent>(
      event.composedPath()[0],
      'touchend touchcancel',
      ({ touches, targetTouches }) => {
        if (targetTouches.length) return;
        lifted.abort();
        if (![...touches].some(({ identifier }) => this.#fingers.has(identifier))) release();
      },
      lifted.signal,
    );
    if (event.touches.length === event.changedTouches.length) this.#fingers.clear();
    for (const { identifier } of event.changedTouches) this.#fingers.add(identifier);
  }

  #holdThumb(view: Window): void {
    const release = this.hold('thumb');
    const released = new AbortController();
    // Not every engine reports the release of a scrollbar.
    listen<PointerEvent>(
      view,
      'pointerup pointercancel pointermove wheel keydown',
      (event) => {
        if (event.type === 'pointermove' && event.buttons) return;
        released.abort();
        release();
      },
      released.signal,
      { capture: true },
    );
  }

  #awaitRest(): void {
    this.#lastMove = performance.now();
    if (!this.#restTimer) this.#restTimer = this.#checkRestIn(REST_MS);
  }

  #checkRestIn(ms: number): number {
    return window.setTimeout(() => this.#checkRest(false), ms);
  }

  #checkRest(inFrame: boolean): void {
    const mayFling = this.phase === 'momentum' && this.#awaitsEnd;
    const wait = this.#lastMove + (mayFling ? STALL_MS : REST_MS) - performance.now();
    if (this.#held || (this.phase === 'idle' && !this.continuous)) {
      this.#restTimer = 0;
    } else if (wait > 0) {
      this.#restTimer = this.#checkRestIn(Math.min(wait, REST_MS));
    } else if (!inFrame) {
      // A busy page runs timers before it delivers scroll events.
      requestAnimationFrame(() => {
        this.#measure();
        this.#checkRest(true);
      });
    } else {
      this.#restTimer = 0;
      this.#rest();
    }
  }

  #rest(): void {
    this.phase = 'idle';
    this.input = 'script';
    this.continuous = false;
    this.#changed();
  }
}
