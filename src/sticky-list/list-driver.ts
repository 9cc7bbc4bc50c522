import type { Axis } from '../core/scroll/axis.js';
import { schedule, unschedule, type FrameTask } from '../core/page/frame.js';
import { warn } from '../core/element/report.js';
import { isResizing } from '../core/page/size-watcher.js';
import { DataChange, type Revision } from './data-change.js';
import { FollowUp } from './follow-up.js';
import { Follower } from './follower.js';
import { Goals, type ListPosition } from './goals.js';
import type { ListParts } from './list-parts.js';
import { ListViewport } from './list-viewport.js';
import { AnchoredLayout } from './model/anchored-layout.js';
import { RunwayBalance } from './model/runway-balance.js';
import { settle, type Freedom } from './model/settle.js';
import { Movement } from './movement.js';
import { RowStage } from './rows/row-stage.js';
import type { SemanticsHost } from './rows/semantics.js';
import { Seeker, type Goal } from './seeker.js';

interface DriverHost extends SemanticsHost {
  axis: Axis;
  for?: string;
  anchor: number;
  follow: boolean;
}

interface DriverOwner {
  /** Places to keep mounted along with the viewport's. */
  held(): number[];
  scrollerChanged(scroller: Element): void;
  /** A pass has ended. Events may be fired now. */
  laidOut(): void;
}

/** Runs the layout passes: each reads the view, updates the model, and writes the result back. */
export class ListDriver {
  readonly stage: RowStage;
  readonly layout: AnchoredLayout;
  readonly viewport: ListViewport;
  readonly goals: Goals;
  readonly seeker: Seeker;
  /** Whether a pass is under way, as it is while the author's renderers run. */
  running = false;

  #host: DriverHost;
  #owner: DriverOwner;
  #balance: RunwayBalance;
  #follower: Follower;
  #movement = new Movement();
  #change = new DataChange();
  #task: FrameTask = { write: () => this.pass() };
  #resized = false;
  #shown = false;
  /** Whether the last pass was at rest and free to make its corrections. */
  #balanced = false;
  /** The scroll offset and `#activity` when the last pass ended. */
  #offset = 0;
  #lastActivity = 0;
  #followUp = new FollowUp(() => schedule(this.#task));

  constructor(host: DriverHost, parts: ListParts, owner: DriverOwner) {
    this.#host = host;
    this.#owner = owner;
    this.stage = new RowStage(host, parts, {
      resized: () => this.remeasure(),
      placeWindow: (lead) => this.viewport.runway.placeWindow(lead),
    });
    this.layout = new AnchoredLayout(this.stage);
    this.#balance = new RunwayBalance(this.layout);
    this.goals = new Goals(this.layout, this.stage);
    this.seeker = new Seeker(this.layout, this.#balance, this.stage, () => this.pass());
    this.viewport = new ListViewport(host, parts, {
      task: { write: () => this.#glide() || this.pass(false, true) },
      resized: () => this.remeasure(),
      offsetLost: () => {
        this.#keepPosition();
        this.#shown = false;
      },
      scrollerChanged: owner.scrollerChanged,
    });
    this.#follower = new Follower(this.layout, this.seeker, this.viewport);
  }

  get position(): ListPosition | undefined {
    return this.layout.rows.count ? this.goals.position : undefined;
  }

  /** Whether a later frame is going to change the layout. */
  get busy(): boolean {
    const { position } = this.viewport;
    const scripted = position?.input === 'script' && !position.atRest;
    const settling = scripted || this.#resized;
    return this.#shown && (this.seeker.underWay || this.#followUp.pending || settling);
  }

  connect(signal: AbortSignal): void {
    signal.addEventListener('abort', () => {
      this.#hide(true);
      this.stage.suspend();
      unschedule(this.#task);
    });
    this.viewport.connect(signal);
    this.#resized = true;
  }

  /** Queues new data for the next pass. */
  revise(revision: Revision): void {
    this.#change.add(revision);
  }

  /** Measures the rows again: `now`, or before the next paint. */
  remeasure(now = false): void {
    this.#resized = true;
    if (now) this.pass();
    else schedule(this.#task);
  }

  /** The axis has changed, so nothing measured holds any more. The position does. */
  turn(): void {
    this.#keepPosition();
    this.layout.rows.clear();
    this.layout.total = 0;
    this.viewport.runway.reset();
    this.viewport.invalidate();
  }

  seek(goal: Goal): Promise<boolean> {
    this.#follower.active = false;
    this.viewport.position?.measure();
    const arrival = this.seeker.seek(goal);
    this.#lastActivity = this.#activity;
    return arrival;
  }

  /** `late` passes come after the frame's resize callbacks, and are as restricted as those. `measured` says that the scroller just was. */
  pass(late = false, measured = false): void {
    if (this.running) return schedule(this.#task);
    this.running = true;
    try {
      if (this.viewport.read(measured)) this.#layOut(late || isResizing());
      else this.#hide(this.viewport.hidesWithScroller);
    } finally {
      this.running = false;
    }
    if (this.#shown) this.#report();
  }

  /** Most frames of a scroll need no rows and no correction, and so no pass. Returns whether this is one. */
  #glide(): boolean {
    const { layout, viewport } = this;
    const position = viewport.position!;
    const owes = !this.#balanced && position.atRest;
    if (owes || !this.#shown || this.#resized || this.#change.pending) return false;
    const lean = viewport.peek();
    if (lean === undefined || !layout.rows.count) return false;
    if (lean) {
      // Each step of the thumb may stand for many rows.
      const isPlain = position.input !== 'thumb' && !this.#followUp.bare && !this.seeker.goal;
      if (!isPlain || !layout.canGlide(lean)) return false;
      layout.start += lean;
      layout.pinned = undefined;
      this.#follower.active = false;
    }
    viewport.glide(lean);
    this.#offset = viewport.offset;
    this.#report();
    return true;
  }

  #report(): void {
    const atRest = this.viewport.view.atRest && !this.#followUp.bare;
    if (atRest) this.stage.watchRows();
    this.viewport.lookout?.watch(atRest);
    this.#owner.laidOut();
  }

  /** Grows with each user input, and with any scrolling that is not a correction. */
  get #activity(): number {
    const { position } = this.viewport;
    if (!position) return 0;
    const { travelled } = position[this.#host.axis];
    return position.inputCount + (this.seeker.goal?.insistent ? 0 : travelled);
  }

  /** Comes back to the present position as soon as it can, unless it is on its way elsewhere. */
  #keepPosition(): void {
    const bookmark = this.goals.bookmark(this.#host.follow);
    const following = this.#host.follow && this.#follower.active;
    if (bookmark && !this.seeker.goal && !following)
      void this.seeker.seek(this.goals.bookmarked(bookmark));
  }

  #hide(keepPosition: boolean): void {
    this.seeker.release();
    if (this.seeker.underWay) this.seeker.finish(false);
    if (this.#shown && keepPosition) this.#keepPosition();
    this.#shown = false;
    this.#followUp.cancel();
  }

  #layOut(restricted: boolean): void {
    const { layout, viewport, seeker, stage } = this;
    const { view } = viewport;
    const position = viewport.position!;
    const followUp = this.#followUp;
    const { version } = stage;
    const { atRest } = position;
    const revised = this.#change.pending;
    const resized = this.#resized || layout.viewport !== view.size || !this.#shown;
    const scrolled = this.#shown && Math.abs(viewport.offset - this.#offset) > 0.01;
    const wasShown = this.#shown;
    this.#shown = true;
    this.#resized = false;

    const interrupted = wasShown && this.#activity > this.#lastActivity;
    if (revised) seeker.release();
    if (seeker.underWay && interrupted) seeker.finish(false);

    // Content that grows before the rows pushes them along, unless it is itself in view.
    const shift = viewport.takeShift();
    const within = layout.start > (revised ? -layout.viewport : 0) && layout.start < layout.total;
    const start = view.start + (within && wasShown ? shift : 0);
    const lean = scrolled ? start - layout.start : 0;
    const paintedSize = layout.viewport;
    layout.viewport = view.size;
    layout.inset = view.inset;

    // Changes are anchored in the rows that are about to be painted, if those are mounted.
    const painted = layout.start;
    if (resized) layout.repin();
    if (start > layout.rows.lead - view.size && start < layout.rows.tail) layout.start = start;
    if (revised) this.#change.apply(layout, this.#balance, stage, view, this.#host.anchor);
    else if (resized && layout.rows.count) layout.remeasure();
    layout.start = painted;
    if (lean || seeker.goal || (resized && !revised && !stage.waiting)) layout.pinned = undefined;
    if (!stage.mounted.data.size) return this.#showNothing();

    layout.held = [...this.#owner.held(), ...seeker.held];
    if (!layout.rows.count) this.#open(start, restricted);
    else if (lean && !seeker.goal) followUp.bare = this.#movement.apply(layout, start, position);
    else if (!seeker.goal) layout.moveTo(start, 'relative');
    else layout.start = start;

    // Scrolling back lets go of the end, unless it was the browser making room for a larger view.
    if (lean < 0 && view.size <= paintedSize) this.#follower.active = false;
    const following = this.#host.follow && this.#follower.active && (revised || resized);
    if (seeker.goal) followUp.bare = seeker.step() || followUp.bare;
    else if (following) this.#follower.step();
    else if (start + view.size <= 0 && !layout.bounds.endlessBefore) layout.seatEdge('start');

    let freedom: Freedom = this.#movement.freedom(position);
    if (freedom === 'none' && seeker.goal && position.input !== 'thumb') freedom = 'all';
    if (freedom === 'none' && revised) freedom = 'resize';
    this.#balanced = freedom === 'all' && !restricted && atRest;
    const before = viewport.offset;
    settle(layout, this.#balance, viewport, {
      freedom: restricted ? 'none' : freedom,
      restricted,
      atRest: atRest || Boolean(seeker.goal),
      asCorrection: seeker.goal?.quiet ?? !seeker.goal,
      spare: !followUp.bare,
      lean,
    });
    seeker.noteMove(viewport.offset !== before || restricted);
    if (!following || lean) this.#follower.watch(lean);
    if (!wasShown && !restricted) viewport.noteFirstSizes();
    this.#finishPass(restricted, stage.version !== version);
  }

  #finishPass(restricted: boolean, mounted: boolean): void {
    const { layout, viewport } = this;
    const { rows, shortfall, total } = layout;
    const position = viewport.position!;
    // Whatever this pass did to the runway's place, it has already allowed for.
    viewport.takeShift();
    this.#offset = viewport.offset;
    this.#lastActivity = this.#activity;
    const { unreached } = position[this.#host.axis];
    unreached.start = layout.start <= 1 && (!layout.hasFirst || rows.lead < -1);
    unreached.end =
      layout.start + layout.viewport >= total - 1 && (!layout.hasLast || rows.tail > total + 1);
    if (shortfall === 'full')
      warn(
        this.#host,
        `${rows.count} rows do not fill the viewport, and no more are mounted. Give rows a size.`,
      );
    const followUp = this.#followUp;
    if ((followUp.bare && (mounted || !followUp.pending)) || restricted) followUp.start(restricted);
    if (shortfall === 'sizeless' || (restricted && mounted && isResizing()))
      void this.#awaitComponents(restricted);
  }

  /** Components render a few microtasks after they are connected, which is still before the paint. */
  async #awaitComponents(late: boolean): Promise<void> {
    for (let tick = 0; tick < 12; tick++) await undefined;
    this.#resized = true;
    this.pass(late);
  }

  /** The first rows: at the goal if there is one, else at the end to follow, else at index 0. */
  #open(start: number, restricted: boolean): void {
    const { layout, seeker } = this;
    const { anchor, reverse, follow } = this.#host;
    this.#followUp.bare = true;
    layout.start = start;
    if (seeker.goal) return;
    this.#follower.active = follow && !layout.bounds.endlessAfter;
    if (this.#follower.active) return;
    if (anchor || reverse || this.stage.mounted.data.range.start) {
      seeker.seek(this.goals.home(anchor, reverse, start));
    } else {
      // With the scrollbar there from the start, the rows are laid out once and not twice.
      const { before, after } = this.#balance.ideal(0, 0);
      if (!restricted && this.viewport.isOwn) this.viewport.place(0, 0, Math.round(before + after));
      // The page may be scrolled already, and stays where it is.
      layout.seatEdge('start');
      layout.moveTo(start, 'relative');
    }
  }

  #showNothing(): void {
    const { layout, viewport } = this;
    layout.total = 0;
    viewport.place(0, 0, 0);
    this.#offset = viewport.offset;
  }
}
