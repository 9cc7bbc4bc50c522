import { SizeWatcher } from '../../core/page/size-watcher.js';
import type { Axis } from '../../core/scroll/axis.js';
import type { ListPort } from '../dom/list-port.js';
import { placementOf, type Placement } from './frame.js';
import { gutterOf, type Gutter } from './gutter.js';
import { watchMoves, type Measured } from './moves.js';
import type { ScrubberView } from './view.js';

const NOWHERE = { position: '', left: '', top: '', width: '', height: '' };

/** Keeps a scrubber's frame over its list, measuring only when something may have moved. */
export class ScrubberLayout {
  /** Undefined while the list is not rendered. */
  placement?: Placement;
  readonly gutter: Gutter;

  #list: Element & { axis: Axis };
  #port: ListPort;
  #view: ScrubberView;
  #measured: Measured;
  #update: () => void;
  #isStale = true;
  #thickness = 0;
  #viewport?: number;
  /** What the last measurement is still to write. */
  #write?: () => void;

  constructor(
    list: Element & { axis: Axis },
    port: ListPort,
    view: ScrubberView,
    update: () => void,
    signal: AbortSignal,
  ) {
    this.#list = list;
    this.#port = port;
    this.#view = view;
    this.#update = update;
    this.gutter = gutterOf(list, port, signal);
    this.#measured = watchMoves(view.frame, () => this.invalidate());
    const sizes = new SizeWatcher(() => this.invalidate());
    sizes.observe(list);
    signal.addEventListener('abort', () => {
      sizes.disconnect();
      this.#measured();
    });
  }

  invalidate(): void {
    this.#isStale = true;
    this.#update();
  }

  read(): void {
    const list = this.#list;
    const { axis } = list;
    const { origin, frame } = this.#view;
    const { scroll } = this.#port.layout;
    const isResized = this.#viewport !== (this.#viewport = scroll?.[axis].viewport);
    if (!this.#isStale && !isResized) return;
    this.#isStale = false;
    const old = this.placement?.style;
    const isRendered = scroll && list.getClientRects().length > 0;
    this.placement = isRendered ? placementOf(frame, list, scroll, axis) : undefined;
    this.#thickness = this.#view.measure(axis);
    const style = this.placement?.style;
    this.#measured(style && scroll, JSON.stringify(style) === JSON.stringify(old));
    this.#write = () => {
      frame.classList.toggle('rtl', style?.direction === 'rtl');
      const { position, ...box } = style ?? NOWHERE;
      origin.style.position = position;
      Object.assign(frame.style, box);
      // Its scale, and the box that it is placed against, show only once it has these.
      if (style?.width !== old?.width || style?.position !== old?.position) this.invalidate();
    };
  }

  write(): void {
    this.#write?.();
    this.#write = undefined;
  }

  /** Has the rows make way for the slider, or take the room back. */
  makeWay(takesRoom: boolean): void {
    if (!this.placement) return;
    const { scrollbar, padding } = this.placement;
    this.gutter.set(takesRoom ? this.#thickness + scrollbar - padding : 0, this.#list.axis);
  }
}
