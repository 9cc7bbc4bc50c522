import { warn } from '../../core/element/report.js';
import { schedule, unschedule, type FrameTask } from '../../core/page/frame.js';
import type { Axis } from '../../core/scroll/axis.js';
import type { ScrollPosition } from '../../core/scroll/scroll-position.js';
import { clamp } from '../../physics/clamp.js';
import { LIST_PORT, type ListPort } from '../dom/list-port.js';
import { visiblePlaces } from '../model/row-window.js';
import { readerOf } from '../data/fields/field.js';
import { overlap, rowsSpan, travelOf } from './geometry.js';
import { ScrubberLayout } from './layout.js';
import type { Scale } from './scale.js';
import { scaleMaker, type FollowContent } from './scales.js';
import type { Stop } from './stops.js';
import type { Look, ScrubberView } from './view.js';

/** The px left at each end of the lane, and the least that is worth showing. */
const MARGIN = 4;
const MIN_LENGTH = 56;

interface Host extends Element {
  kind: 'index' | 'thumb';
  overlay: boolean;
  labelOf?: Parameters<typeof readerOf>[2];
}

interface List extends Element {
  [LIST_PORT]: ListPort;
  axis: Axis;
  scrollToIndex(index: number, options: { align: 'start' | 'end' }): Promise<boolean>;
}

/** Joins a scrubber's view to one list, until `signal` aborts. */
export class Scrubber {
  readonly view: ScrubberView;
  isHeld = false;

  #host: Host;
  #list: List;
  #port: ListPort;
  #scale?: Scale;
  #followContent: FollowContent;
  #layout: ScrubberLayout;
  #onHold: (isHeld: boolean) => void;
  #update: () => void;
  /** The stop last gone to, which may be too near the end to reach the top, and the scrolling done by then. */
  #chosen?: { place: number; travelled: number };

  constructor(
    host: Host,
    list: List,
    view: ScrubberView,
    onHold: (isHeld: boolean) => void,
    signal: AbortSignal,
  ) {
    const port = (this.#port = list[LIST_PORT]);
    const task: FrameTask = {
      read: () => layout.read(),
      write: () => signal.aborted || this.#draw(),
    };
    const update = (this.#update = () => void (signal.aborted || schedule(task)));
    const layout = (this.#layout = new ScrubberLayout(list, port, view, update, signal));
    this.view = view;
    this.#host = host;
    this.#list = list;
    this.#onHold = onHold;
    this.#followContent = scaleMaker((scale) => {
      this.#scale = scale;
      update();
    }, signal);
    port.plugIn(
      {
        updated: (_, revised) => revised && this.refresh(),
        afterLayout: () => (port.layout.position.reading.atRest ? layout.invalidate() : update()),
      },
      signal,
    );
    signal.addEventListener('abort', () => unschedule(task));
  }

  get scroll(): ScrollPosition | undefined {
    return this.#port.layout.scroll;
  }

  /** After a change of the data or of a setting. */
  refresh(): void {
    const host = this.#host;
    const { content } = this.#port;
    this.#chosen = undefined;
    void this.#followContent(content, readerOf(host, 'labelOf', host.labelOf));
    this.#layout.invalidate();
  }

  hold(isHeld: boolean): void {
    this.#onHold((this.isHeld = isHeld));
    this.view.origin.classList.toggle('held', isHeld);
    this.#update();
  }

  goTo({ start, end }: Stop): void {
    const { source, shape } = this.#port.content;
    // Going on from the last stop that has loaded brings the next page.
    const asksForMore =
      source.growth && end === shape.order.max && start === this.#chosen?.place && !shape.reverse;
    const chosen = (this.#chosen = { place: start, travelled: Infinity });
    const show = (place: number, align: 'start' | 'end'): Promise<boolean> =>
      this.#list.scrollToIndex(shape.order.indexAt(place), { align });
    let arrival = show(start, 'start');
    // What follows the list would push the rows, and the slider with them, out of view.
    const { range, done } = travelOf(this.#port.layout.position);
    if (asksForMore || done > range + 1) arrival = show(shape.order.max - 1, 'end');
    void arrival.then(() => (chosen.travelled = this.#port.layout.position.reading.travelled));
    this.#update();
  }

  /** Scrolls to a share of the rows' length, as a scrollbar's thumb does. */
  scrollTo(progress: number): void {
    const { axis } = this.#list;
    const { scroll, position } = this.#port.layout;
    if (!scroll) return;
    const { range, done } = travelOf(position);
    scroll.measure();
    const sincePass = scroll[axis].offset - position.reading.offset;
    scroll.scrollBy(axis, clamp(progress, 0, 1) * range - done - sincePass, 'thumb');
  }

  /** What there is to show, from the list's last pass and with no measuring. */
  lookNow(): Look | undefined {
    const { position, scroll } = this.#port.layout;
    const { window, windowStart, reading } = position;
    const { placement } = this.#layout;
    // What is held stays as it is under the pointer.
    const held = this.isHeld ? this.view.look : undefined;
    const scale = (held?.kind === 'rail' && held.scale) || this.#scale;
    if (!scale || !placement || !scroll || !window.rows.length) return undefined;

    if (this.#chosen && reading.travelled > this.#chosen.travelled + 1) this.#chosen = undefined;
    const view = { ...reading, top: reading.start - windowStart };
    const { start, end } = overlap(rowsSpan(position), placement.span);
    const { range, done } = travelOf(position);
    return {
      axis: this.#list.axis,
      kind: this.#host.kind === 'index' && !this.#fault() ? 'rail' : 'thumb',
      start: held?.start ?? start - placement.span.start + MARGIN,
      length: held?.length ?? end - start - 2 * MARGIN,
      side: placement.scrollbar,
      scale,
      current: scale.at(this.#chosen?.place ?? visiblePlaces(window, view).start),
      progress: clamp(done / range || 0, 0, 1),
    };
  }

  /** Why there can be no rail. */
  #fault(): string | undefined {
    const { source } = this.#port.content;
    if (source.remote) return 'a list that loads ranges does not know its sections';
    if (!source.sections && !this.#host.labelOf)
      return 'the list has no sections, and label-of is not set';
    return undefined;
  }

  #draw(): void {
    const { view } = this;
    const host = this.#host;
    const { position, scroll, content } = this.#port.layout;
    const { order } = content.shape;
    const look = this.lookNow();
    const scrolls = look && scroll![look.axis].max > 0 && travelOf(position).range > 1;
    if (order.endlessBefore || order.endlessAfter)
      warn(host, 'an endless list has no length to scrub. Give it a count.');
    else if (scrolls && host.kind === 'index' && look.kind === 'thumb')
      warn(host, `${this.#fault()}, so it shows a thumb. Set kind="thumb" for that.`);

    const before = `${view.look?.kind} ${view.look?.axis} ${view.characters}`;
    view.show(look, Boolean(scrolls && look.length >= MIN_LENGTH));
    const isNew = before !== `${look?.kind} ${look?.axis} ${view.characters}`;
    const layout = this.#layout;
    const { gutter } = layout;
    if (isNew) layout.invalidate();
    layout.write();
    if (scrolls) gutter.madeWayFor = content.source;
    const takesRoom = !host.overlay && gutter.madeWayFor === content.source;
    // The room that it takes is known only once what it shows has been measured.
    if (!takesRoom || (look && !isNew)) layout.makeWay(takesRoom);
  }
}
