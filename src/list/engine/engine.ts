import { animate, schedule, unschedule, type FrameTask } from '../../core/page/frame.js';
import { isResizing } from '../../core/page/size-watcher.js';
import { nearestPlace, sameRange } from '../model/order.js';
import { NO_ROWS } from '../model/row-window.js';
import { EXACT_COUNT, Sizes } from '../model/sizes.js';
import { commit } from './commit.js';
import { planCoasting } from './plan-coasting.js';
import { plan, type Facts, type Position } from './plan.js';
import {
  aimAt,
  anchorFor,
  hasPosition,
  isToCome,
  openingTarget,
  readingOf,
  SMOOTH_VIEWPORTS,
  type Target,
} from './targets.js';
import { Trip } from './trip.js';
import type { ListModel } from '../model/list-model.js';
import type { EngineHooks, ViewportMetrics, Stage, Viewport } from './ports.js';

const UNOPENED = { state: 'hidden', window: NO_ROWS, windowStart: 0, total: 0 } as Position;

interface PassOptions {
  /** This pass runs after the frame's resize callbacks, so it too may only move rows. */
  late?: boolean;
  /** The scroller has just been measured. */
  measured?: boolean;
}

/** The one owner of a list's position. It runs the passes; `plan.ts` says what each decides. */
export class Engine {
  position = UNOPENED;
  /** Whether a pass is under way, as it is while the author's renderers run. */
  running = false;
  readonly sizes = new Sizes();

  #stage: Stage;
  #viewport: Viewport;
  #hooks: EngineHooks;
  #model!: ListModel;
  #trip?: Trip;
  #resized = false;
  /** How far the scroller had travelled when the list was hidden. */
  #hiddenAt?: number;
  #task: FrameTask = { write: () => this.pass() };
  #stopFollowUp?: () => void;

  constructor(stage: Stage, viewport: Viewport, hooks: EngineHooks) {
    this.#stage = stage;
    this.#viewport = viewport;
    this.#hooks = hooks;
  }

  get trip(): Trip | undefined {
    return this.#trip?.ended ? undefined : this.#trip;
  }

  /** Whether a later frame is going to change the layout. */
  get busy(): boolean {
    return (
      this.position.state !== 'hidden' &&
      Boolean(this.trip?.aim || this.#stopFollowUp || this.#resized)
    );
  }

  /** The row to come back to, and the px of it that have scrolled past. */
  get bookmark(): { place: number; offset: number } | undefined {
    const { position } = this;
    const opensAtStart =
      !this.#hooks.pin(true) && !this.#model?.order.indexAt(position.window.start);
    return position.reading && hasPosition(position, opensAtStart)
      ? readingOf(position)
      : undefined;
  }

  /** Measures the rows again before the next paint. */
  requestLayout(): void {
    this.#resized = true;
    schedule(this.#task);
  }

  /** Measures the rows again now. */
  layOut(options?: PassOptions): void {
    this.#resized = true;
    this.pass(options);
  }

  /** The trip begins with the next pass. */
  seek(target: Target): Promise<boolean> {
    this.#trip?.end(false);
    this.#hiddenAt = undefined;
    return (this.#trip = new Trip(target)).result;
  }

  /** The scroll offset no longer says where the list is, so it returns to its row as soon as it can. */
  loseOffset(): void {
    const { bookmark, position } = this;
    if (position.state === 'hidden') return;
    this.position = { ...position, state: 'hidden' };
    if (!bookmark || this.trip || this.#hooks.pin(false)) return;
    const { place, offset } = bookmark;
    void this.seek({ kind: 'return', index: this.#stage.track(place), align: 0, offset });
    this.#hiddenAt = position.reading.travelled;
  }

  /** The axis has changed, so nothing measured holds any more. The position does. */
  resetForAxisChange(): void {
    this.loseOffset();
    this.position = UNOPENED;
    this.sizes.move(
      () => [],
      () => undefined,
    );
  }

  /** The list is no longer rendered. */
  hide(): void {
    const { trip } = this;
    trip?.release();
    if (trip?.aim) trip.end(false);
    this.loseOffset();
    this.#endFollowUp();
    unschedule(this.#task);
  }

  /** For each frame in which the scroller has something new. */
  scrolled(): void {
    const idle = !this.#resized && !this.#stage.outdated && !this.trip;
    const reading = idle && this.#viewport.peek();
    const position = reading && planCoasting(this.position, reading, this.#model);
    if (!position) return this.pass({ measured: true });
    this.position = position;
    this.#hooks.afterLayout();
  }

  pass({ late, measured }: PassOptions = {}): void {
    if (this.running) return schedule(this.#task);
    // The list's first update may be waiting for a feature's code.
    if (!this.#model && !this.#stage.outdated) return;
    this.running = true;
    try {
      const reading = this.#viewport.read(measured);
      if (reading) this.#layOut(reading, late || isResizing());
      else this.hide();
    } finally {
      this.running = false;
    }
    if (this.position.state !== 'hidden') this.#hooks.afterLayout();
  }

  #layOut(reading: ViewportMetrics, late: boolean): void {
    if (this.position === UNOPENED) this.position = { ...UNOPENED, reading };
    this.#hooks.beforeLayout?.(reading);
    const facts = this.#read(reading, late);
    const { order } = this.#model;
    if (order.min >= order.max) {
      this.#stage.show(NO_ROWS);
      this.#viewport.placeWindow(0);
      this.#viewport.resize(0);
      this.position = { ...UNOPENED, state: 'opening', reading };
      return;
    }

    const opens = !this.position.window.rows.length;
    const pin = this.#hooks.pin(opens);
    const opening = opens && !this.trip && !pin && openingTarget(this.#model, reading.start);
    if (opening) void this.seek(opening);
    // With the scrollbar there from the start, the rows are laid out once and not twice.
    if (opens && !late && reading.scroller === 'own')
      this.#viewport.resize(Math.min(order.max - order.min, EXACT_COUNT) * this.sizes.estimate);
    facts.pin = pin?.(this.#model, reading);

    const { trip } = this;
    if (trip) trip.waited = !trip.aim && isToCome(trip.target, this.#model, reading.size);
    if (!trip || trip.waited) return this.#commit(facts);
    const { target } = trip;
    const place = nearestPlace(order, target.index());
    if (!trip.aim) {
      void trip.result.then(this.#viewport.pauseSnapping?.());
      // The way to the row depends on where it lies now, so it is mounted first if it is near.
      if (!opens && (target.smooth || target.align === undefined)) {
        const away = Math.abs(place - this.position.place) * this.sizes.estimate;
        this.#commit(
          facts,
          target.smooth && away < (SMOOTH_VIEWPORTS + 1) * reading.size ? [place] : [],
        );
        Object.assign(facts, { reading: this.position.reading, change: undefined, resized: false });
      }
      trip.begin(aimAt(target, place, this.position), () => this.pass());
    }
    facts.target = anchorFor(target, trip.aim!, place, trip.left, reading.size);
    this.#commit(facts, target.smooth ? [place] : []);

    const { window, reading: after } = this.position;
    const rows = window.rows.slice(Math.max(0, place - window.start));
    const waits = window.rows.some(({ unmeasuredReason }) => unmeasuredReason === 'pending');
    if (
      rows[0]?.unmeasuredReason === 'pending' ||
      (rows[0] && rows.every(({ unmeasuredReason }) => unmeasuredReason))
    )
      trip.progress = 'missing';
    else if (trip.progress === 'missing' || waits || late || after.offset !== reading.offset)
      trip.progress = 'unsettled';
  }

  /** Takes on new data, and ends a trip that something else has overtaken. */
  #read(reading: ViewportMetrics, late: boolean): Facts {
    const { state, reading: last } = this.position;
    const { trip } = this;
    const resized = this.#resized || state === 'hidden' || last.size !== reading.size;
    this.#resized = false;
    const change = this.#stage.outdated ? this.#stage.adopt() : undefined;
    if (change) {
      const { lineAt, sectionsAt } = change.shape;
      this.#model = { ...change.shape, sizes: this.sizes };
      this.sizes.move(change.locate, (place, level) =>
        level ? sectionsAt(place)[level - 1] : lineAt(place),
      );
      trip?.release();
    }

    if (state === 'hidden') {
      // Someone who has scrolled on meanwhile, out of the list's sight, is not taken back to it.
      const outOfSight = reading.start + reading.size < 0 || reading.start > this.position.total;
      const hasLeft =
        reading.travelled > this.#hiddenAt! && outOfSight && reading.scroller !== 'own';
      // A pin that has come meanwhile, as for a query's results, would have moved a list that shows.
      if (hasLeft || (this.#hiddenAt !== undefined && this.#hooks.pin(false))) trip?.end(false);
      this.#hiddenAt = undefined;
    } else if (trip?.waited) {
      if (reading.inputCount > last.inputCount) trip.end(false);
    } else if (trip?.aim) {
      const scrolled = reading.travelled > last.travelled && trip.target.kind !== 'return';
      if (scrolled || reading.inputCount > last.inputCount) trip.end(false);
    }
    return { reading, model: this.#model, change, resized, late };
  }

  #commit(facts: Facts, held: number[] = []): void {
    const last = this.position;
    // WebKit keeps to the nth snap point, which is another row once rows are mounted before it.
    const isDriven = /drag|momentum/.test(facts.reading.phase);
    const resume = isDriven ? undefined : this.#viewport.pauseSnapping?.();
    const position = commit(last, facts, plan(last, facts), {
      stage: this.#stage,
      viewport: this.#viewport,
      held: [...held, ...this.#hooks.held()],
      move: facts.target && this.trip?.target.kind === 'request' ? 'scroll' : 'correction',
    });
    resume?.();
    this.position = position;

    const { late } = facts;
    const mounted = facts.change || !sameRange(position.window, last.window);
    const isHurried = position.coverage === 'viewport' && (mounted || !this.#stopFollowUp);
    if (late || isHurried || (position.overfull && !last.overfull)) this.#followUp(late);
    if (mounted && (position.window.sizeless || (late && isResizing())))
      void this.#awaitComponents(late);
  }

  /** Asks for what a hurried pass left out: first the corrections, and a frame later the overscan. */
  #followUp(owesCorrection: boolean): void {
    let frames = 0;
    this.#endFollowUp();
    this.#stopFollowUp = animate(() => {
      if (++frames > 1) {
        // Rows that the browser sizes only as they near the viewport have a size by now.
        if (this.position.overfull) this.#hooks.overfull();
        this.position = { ...this.position, coverage: 'overscan' };
        this.#endFollowUp();
      }
      if (frames > 1 || owesCorrection) schedule(this.#task);
      return true;
    });
  }

  #endFollowUp(): void {
    this.#stopFollowUp?.();
    this.#stopFollowUp = undefined;
  }

  /** Components render a few microtasks after they are connected, which is still before the paint. */
  async #awaitComponents(late: boolean): Promise<void> {
    for (let tick = 0; tick < 12; tick++) await undefined;
    this.layOut({ late });
  }
}
