import type { PropertyValues, ReactiveElement } from 'lit';
import { emit } from '../../core/element/events.js';
import { warn } from '../../core/element/report.js';
import { dropCopiedRows } from './row-container.js';
import { ListViewport } from './viewport.js';
import { isResizing } from '../../core/page/size-watcher.js';
import { NO_RANGE, rangeOf } from './range-change.js';
import { RowStage } from './stage.js';
import { sizeOf, type Keyed } from '../model/item-source.js';
import { Contents } from './content.js';
import { FeatureSet, PHASE } from './feature-set.js';
import { merged, Revisions, type ListRecipe, type ShapedHost } from './revisions.js';
import { Engine } from '../engine/engine.js';
import { readingOf, type ListPosition, type Target } from '../engine/targets.js';
import { ListParts } from './parts.js';
import type { RowWindow } from '../model/row-window.js';
import type { ListFeature, ListHandle, ListLayout, Revision } from './list-handle.js';
import type { ListPort } from './list-port.js';
import type { ScrollingHost } from './list-scroller.js';
import type { ListContent, Row } from './row.js';
import type { SemanticsHost } from './semantics.js';

type Host = ReactiveElement & ScrollingHost & SemanticsHost & ShapedHost;

interface ListOwner extends ListRecipe {
  /** Runs the element's pending update, if it has one. */
  updateNow(): void;
  scrollerChanged(scroller: Element): void;
  /** Something else, such as a morph, may have removed attributes that the list gave itself. */
  attributesChanged(): void;
}

/** Joins a list's element, its features and its part of the page to the engine. */
export class ListController implements ListPort {
  readonly parts: ListParts;
  readonly contents: Contents;
  readonly featureSet: FeatureSet;
  readonly stage: RowStage;
  content: ListContent;
  range = NO_RANGE;

  #host: Host;
  #owner: ListOwner;
  #engine: Engine;
  #viewport: ListViewport;
  #revisions: Revisions;
  #mutations?: MutationObserver;
  #childrenChanged = true;
  #wasLoading = false;
  /** Whether the update under way is followed by a seek, which its pass has to wait for. */
  #seeking = false;
  /** The window of the last pass since the list was connected. */
  #reported?: RowWindow;

  constructor(host: Host, owner: ListOwner) {
    const features = (this.featureSet = new FeatureSet(host)).active;
    const resized = (): void => this.requestLayout();
    this.#host = host;
    this.#owner = owner;
    this.#revisions = new Revisions(host, owner, features);
    this.contents = new Contents(host);
    this.parts = new ListParts(host);
    this.stage = new RowStage(host, this.parts, {
      resized,
      arranged: (rows) => features.forEach((feature) => feature.arranged?.(rows)),
      kept: () => features.flatMap((feature) => feature.kept?.() ?? []),
      keptPlaces: () => features.flatMap((feature) => feature.keptPlace?.() ?? []),
    });
    this.content = this.stage.mounted.content;
    this.#viewport = new ListViewport(host, this.parts, {
      task: { write: () => this.#engine.scrolled() },
      resized,
      offsetLost: () => this.#engine.loseOffset(),
      scrollerChanged: owner.scrollerChanged,
    });
    this.#engine = new Engine(this.stage, this.#viewport, {
      held: () => features.flatMap((feature) => feature.held?.() ?? []),
      pin: (isOpening) => features.map((feature) => feature.pin?.(isOpening)).find(Boolean),
      overfull: () =>
        warn(
          host,
          `${this.stage.mounted.rows.length} rows do not fill the viewport, and no more are mounted. Give rows a size.`,
        ),
      beforeLayout: (reading) => features.forEach((feature) => feature.beforeLayout?.(reading)),
      afterLayout: () => this.#afterLayout(),
    });
  }

  get layout(): ListLayout {
    const { position, trip, sizes } = this.#engine;
    const { scroll, restyles } = this.#viewport;
    const { content, rows } = this.stage.mounted;
    return {
      position,
      content,
      rows,
      scroll,
      head: this.parts.head,
      restyles,
      roomFor(place) {
        const { start, end } = content.shape.lineAt(place);
        return Math.round(sizes.estimate * (end - start));
      },
      awaitsTarget: Boolean(trip && !trip.aim),
    };
  }

  get mounted(): ListHandle['mounted'] {
    return this.stage.all;
  }

  get focused(): ListHandle['focused'] {
    return this.stage.focused;
  }

  get bookmark(): ListHandle['bookmark'] {
    const { place, offset } = this.#engine.bookmark ?? {};
    if (place === undefined) return undefined;
    const { index, key } = this.#rowAt(place);
    return { index, offset: offset!, key };
  }

  get position(): ListPosition {
    const { position, trip } = this.#engine;
    if (trip?.target.position && !trip.aim) return trip.target.position;
    if (!position.window.rows.length) return { index: 0, offset: 0 };
    const { place, offset } = readingOf(position);
    return { index: this.#rowAt(place).index, offset };
  }

  /** Whether the author's renderers may be running, so that the element must not update. */
  get running(): boolean {
    return this.#engine.running;
  }

  /** Whether a later frame is going to change the layout. */
  get busy(): boolean {
    const { scroll } = this.#viewport;
    const scripted = scroll?.input === 'script' && !scroll.atRest;
    return (
      this.#loading || this.#engine.busy || (scripted && this.#engine.position.state !== 'hidden')
    );
  }

  connect(signal: AbortSignal): void {
    const host = this.#host;
    const mutations = (this.#mutations = new MutationObserver((records) => {
      if (records.some(({ attributeName }) => attributeName === 'role')) this.revise();
      this.#owner.attributesChanged();
      if (!records.every((record) => this.#isOwnWork(record))) this.readChildren();
    }));
    mutations.observe(host, { childList: true, attributeFilter: ['role', 'tabindex'] });
    this.featureSet.connect(signal);
    signal.addEventListener('abort', () => {
      mutations.disconnect();
      this.#engine.hide();
      this.stage.ruler.sizes.disconnect();
      this.contents.setConnected(false);
      this.#reported = undefined;
    });
    this.#viewport.connect(signal);
    this.contents.setConnected(true);
    this.readChildren();
    emit(host, 'list-connect', null);
  }

  plugIn(feature: ListFeature, signal: AbortSignal): void {
    const features = this.featureSet.active;
    this.featureSet.add(feature, PHASE.plugged);
    signal.addEventListener('abort', () => features.splice(features.indexOf(feature), 1));
    this.#host.requestUpdate();
  }

  willUpdate(changed: PropertyValues): void {
    const childrenChanged = this.#childrenChanged;
    this.#childrenChanged = false;
    if (childrenChanged) dropCopiedRows(this.#host);
    for (const feature of this.featureSet.active) feature.willUpdate?.(changed, childrenChanged);
  }

  updated(changed: PropertyValues): void {
    const engine = this.#engine;
    if (changed.get('axis')) {
      engine.resetForAxisChange();
      this.parts.reset();
    }
    if (changed.has('axis') || changed.has('for')) this.#viewport.invalidate();
    const revised = this.#revisions.take(changed);
    if (revised) this.stage.revise((this.content = revised));
    for (const feature of this.featureSet.active) feature.updated?.(changed, revised);

    // The rows that a request was waiting for are not coming.
    const { trip } = engine;
    if (this.#wasLoading && this.#staysEmpty && trip?.target.kind === 'request') trip.end(false);
    this.#wasLoading = this.#loading;
    if (this.#seeking) engine.requestLayout();
    else engine.layOut();
  }

  /** Goes to a row now, with any changes that are pending. Resolves to whether it arrived. */
  request(target: Target): Promise<boolean> {
    this.#seeking = true;
    this.#owner.updateNow();
    this.#seeking = false;
    const hasUpdated = this.#host.hasUpdated && !this.featureSet.isLoading;
    const arrival =
      hasUpdated && this.#staysEmpty ? Promise.resolve(false) : this.#engine.seek(target);
    if (hasUpdated) this.#engine.pass();
    return arrival;
  }

  /** Goes to a row with the next update, or as soon after it as the list can show it. */
  seek(target: Target): void {
    void this.#engine.seek(target);
    this.#host.requestUpdate();
  }

  /** Gives the engine a way to turn snapping off while it scrolls. */
  pauseSnappingBy(pause: ListViewport['pauseSnapping']): void {
    this.#viewport.pauseSnapping = pause;
  }

  requestLayout(): void {
    this.#engine.requestLayout();
  }

  layOut(): void {
    this.#engine.layOut();
  }

  restyle(): void {
    this.#viewport.invalidate('styles');
    this.layOut();
  }

  revise(revision: Revision = {}): void {
    this.#revisions.pending = merged(this.#revisions.pending, revision);
    this.#host.requestUpdate();
  }

  reflow(anchor?: Revision['anchor']): void {
    this.stage.revise({ ...this.content, refresh: [], onlyRefresh: true, anchor });
  }

  reveal(index: number): void {
    void this.request({ kind: 'request', index: () => index });
    this.#engine.trip?.release();
  }

  dropTarget(): void {
    const { trip } = this.#engine;
    if (!trip?.aim) trip?.end(false);
  }

  restore(bookmark: Keyed & Pick<Target, 'offset' | 'top'>): void {
    this.seek({
      kind: 'return',
      index: this.stage.follow(bookmark),
      align: 0,
      offset: bookmark.offset,
      top: bookmark.top,
    });
  }

  readChildren(): void {
    this.#childrenChanged = true;
    this.#host.requestUpdate();
  }

  watch(node: Node, options: MutationObserverInit): void {
    this.#mutations?.observe(node, options);
  }

  get #loading(): boolean {
    return this.featureSet.active.some(({ busy }) => busy);
  }

  get #staysEmpty(): boolean {
    return !sizeOf(this.content.source) && !this.#loading;
  }

  #rowAt(place: number): Row {
    return this.stage.mounted.rows[place - this.#engine.position.window.start];
  }

  /** Whether this is only the list's tab stop, or its putting in the box for the rows that it renders. */
  #isOwnWork({ addedNodes, removedNodes, attributeName }: MutationRecord): boolean {
    if (attributeName === 'tabindex') return true;
    const isAlone = addedNodes.length === 1 && !removedNodes.length;
    return (
      isAlone && !this.content.supplier?.deferred && (addedNodes[0] as Element).slot === 'rows'
    );
  }

  #afterLayout(): void {
    const { stage } = this;
    const { position } = this.#engine;
    const atRest = position.reading.atRest && position.coverage !== 'viewport';
    this.#viewport.publish(position, { atRest, isFirst: !this.#reported && !isResizing() });
    // The window's size tells of every change but those that cancel out, as in an accordion. Those
    // need each row watched, which is a waste on rows that are only passing by.
    if (atRest) for (const { box } of stage.mounted.rows) if (box) stage.ruler.sizes.observe(box);
    for (const feature of this.featureSet.active) feature.afterLayout?.();

    // A feature's event may have led to another pass.
    const { window } = this.#engine.position;
    const old = this.range;
    const range = (this.range = rangeOf(
      this.#engine.position,
      stage,
      old,
      window !== this.#reported,
    ));
    this.#reported = window;
    if (range !== old) emit(this.#host, 'range-change', range);
  }
}
