import { describeRows, type SemanticsHost } from './semantics.js';
import { clamp } from '../../physics/clamp.js';
import { locate, type Keyed } from '../model/item-source.js';
import { arrangeRows } from './arrange.js';
import { MountedRows } from './mounted-rows.js';
import { park, unpark } from './parking.js';
import { merged } from './revisions.js';
import { measureRows, Ruler } from './ruler.js';
import type { Axis } from '../../core/scroll/axis.js';
import type { DataChange, Stage } from '../engine/ports.js';
import type { IndexRange } from '../model/order.js';
import type { RowWindow } from '../model/row-window.js';
import type { ListParts } from './parts.js';
import type { Grouping, ListContent, Mounted, Row } from './row.js';

/** Mounting a batch should take about this long, which leaves over half a frame for painting it. */
const BATCH_MS = 6;
const MAX_BATCH = 48;
/** Pages are loaded in search of a key for this many rows past its old index. */
const KEY_REACH = 100;

interface StageOwner {
  resized(): void;
  arranged(rows: Row[]): void;
  /** Nodes whose rows stay mounted even outside the window, besides the focused one. */
  kept(): (Node | undefined)[];
  keptPlaces(): number[];
}

/** Puts the engine's rows into the page, and measures them. */
export class RowStage implements Stage {
  readonly mounted: MountedRows;
  readonly ruler: Ruler;
  grouping?: Grouping;
  batchSize = 24;

  #host: SemanticsHost & { axis: Axis };
  #parts: ListParts;
  #owner: StageOwner;
  #next?: ListContent;

  constructor(host: SemanticsHost & { axis: Axis }, parts: ListParts, owner: StageOwner) {
    this.#host = host;
    this.#parts = parts;
    this.#owner = owner;
    this.ruler = new Ruler(host, owner.resized);
    this.mounted = new MountedRows(({ box }) => box && this.ruler.sizes.unobserve(box));
  }

  get outdated(): boolean {
    return Boolean(this.#next);
  }

  /** Every row and header. */
  get all(): Mounted[] {
    return [...this.mounted.all, ...(this.grouping?.headers ?? [])];
  }

  get focused(): Mounted | undefined {
    return holderOf(this.all, this.#activeElement);
  }

  groupWith(grouping: Grouping): void {
    this.grouping = grouping;
  }

  /** Queues new data for the next pass. */
  revise(content: ListContent): void {
    this.#next = merged(this.#next, content);
  }

  adopt(): DataChange {
    const content = this.#next!;
    this.#next = undefined;
    // A renderer may change a box's style, so none is parked when rows are rendered again.
    for (const { box } of this.mounted.all) if (box) unpark(box);
    const { change, survivors } = this.mounted.adopt(content, this.focused);
    this.grouping?.adopt(content, survivors);
    return change;
  }

  track(place: number): () => number {
    const { index, key } = this.mounted.rows.find((row) => row.place === place)!;
    return this.follow({ index, key });
  }

  /** Returns a way to find an item by its key, or else by its index. */
  follow(item: Keyed): () => number {
    let searched = {};
    let index = item.index;
    return () => {
      const { source } = this.mounted.content;
      if (source !== searched && item.key !== undefined) {
        const mayCome =
          source.growth === 'arriving' ||
          (source.growth && source.range.end < item.index + KEY_REACH);
        index = locate(source, [item])[0] ?? (mayCome ? Infinity : item.index);
      }
      searched = source;
      return index;
    };
  }

  show(range: IndexRange): RowWindow {
    const began = performance.now();
    const host = this.#host;
    const { axis } = host;
    const { mounted, grouping } = this;
    const { source, shape, supplier } = mounted.content;
    const { windowBox, gap } = this.#parts;
    const kept = [this.#activeElement, ...this.#owner.kept()].filter(
      (node) => node && host.contains(node),
    ) as Node[];

    const keptRows = kept.map((node) => holderOf(mounted.all, node));
    const rendered = mounted.reconcile(range, [
      ...keptRows.flatMap((row) => row?.place ?? []),
      ...this.#owner.keptPlaces(),
    ]);
    const { rows, all } = mounted;
    supplier.collect?.(all);
    describeRows(host, source.range, all);
    if (grouping) grouping.arrange(all, kept);
    else if (all.length) arrangeRows(supplier.container(), all, kept[0]);
    for (const row of all) {
      if (!row.box) continue;
      if (row.parked) park(row.box, axis, row === keptRows[0]);
      else unpark(row.box);
    }
    this.#owner.arranged(all);

    const measure = this.ruler.from(windowBox);
    const extents = measureRows(rows, measure, gap);
    const fresh = rendered.filter(({ parked }) => !parked);
    const window: RowWindow = {
      start: range.start,
      end: range.end,
      rows: extents,
      size: measure(windowBox, true).size,
      hasFirst: range.start === shape.order.min,
      hasLast: range.end === shape.order.max,
      sections: [],
      divider: supplier.dividerOf?.(rows, measure) ?? 0,
      sizeless:
        fresh.length > 0 &&
        fresh.every(({ place }) => extents[place - range.start].unmeasuredReason === 'blank'),
    };
    grouping?.measure(window, measure, gap);
    if (rendered.length) this.#pace(rendered.length, performance.now() - began);
    return window;
  }

  get #activeElement(): Element | undefined {
    return (this.#host.getRootNode() as Document).activeElement ?? undefined;
  }

  /** A batch of few rows is mostly overhead, so its time is used only if it was too slow. */
  #pace(count: number, elapsed: number): void {
    const { batchSize } = this;
    const affordable = (BATCH_MS * count) / Math.max(elapsed, 0.1);
    const paced =
      elapsed > BATCH_MS
        ? clamp(affordable, 1, batchSize)
        : clamp(affordable, batchSize, batchSize * 2);
    this.batchSize = Math.min(Math.ceil(paced), MAX_BATCH);
  }
}

/** The one whose element holds this node. */
export const holderOf = <T extends Mounted>(mounted: T[], node?: Node | null): T | undefined =>
  node ? mounted.find(({ element }) => element?.contains(node)) : undefined;
