import { NAMES, type Axis } from '../../core/axis.js';
import { styleOf } from '../../core/dom.js';
import { SizeWatcher } from '../../core/size-watcher.js';
import { clamp } from '../../physics/clamp.js';
import type { HeaderOptions } from '../headers/header-options.js';
import { ITEM_OPTIONS, type OptionSource } from '../list-context.js';
import type { ListParts } from '../list-parts.js';
import type { Extents, Stage } from '../model/row-window.js';
import { distancesFrom, scaleOf } from '../scroller-view.js';
import { arrange } from './arrange.js';
import { MountedSet } from './mounted-set.js';
import type { Mounted, Row, Section } from './row.js';
import { describeHeader, describeRow, type SemanticsHost } from './semantics.js';

/** Mounting a batch should take about this long, which leaves over half a frame for painting it. */
const BATCH_MS = 6;
const MAX_BATCH = 48;

/**
 * No size, and sticky within the viewport: keys pressed in it still scroll the list, and a browser
 * that reveals the caret finds nothing to scroll to.
 */
function parkedStyle(axis: Axis): string {
  const { size, logical } = NAMES[axis];
  const noRoom = `${size}:0;min-${size}:0;margin:0;padding:0;border:0;overflow:clip`;
  return `${noRoom};position:sticky;inset-${logical}:40%;scale:0;opacity:0`;
}

interface StageOwner {
  resized(): void;
  placeWindow(lead: number): void;
}

/** Puts the model's rows into the page and measures them. */
export class RowStage implements Stage {
  readonly mounted: MountedSet;
  batchRows = 24;
  options: HeaderOptions = {};
  /** Rows and headers to keep even outside the window, besides the focused one. */
  kept: (Row | Section)[] = [];
  clicked?: Row | Section;
  /** Whether the host has yet to render some row, in `controlled` mode. */
  waiting = false;
  /** Goes up with each `show`. */
  version = 0;

  #host: SemanticsHost & { axis: Axis };
  #parts: ListParts;
  #owner: StageOwner;
  #first = 0;
  #sizes: SizeWatcher;
  #measured = new WeakMap<Element, number>();
  /** Boxes of dropped sections, which may still hold rows that are about to move to another. */
  #emptied: HTMLElement[] = [];
  /** Parked boxes, with the inline style they had before. */
  #parked = new Map<HTMLElement, string>();
  #described = new WeakMap<Mounted, Element | undefined>();

  constructor(host: SemanticsHost & { axis: Axis }, parts: ListParts, owner: StageOwner) {
    this.#owner = owner;
    this.#host = host;
    this.#parts = parts;
    this.#sizes = new SizeWatcher(({ target, borderBoxSize: [box] }) => {
      const size = host.axis === 'vertical' ? box.blockSize : box.inlineSize;
      // Far from the origin, or scaled, rectangles are only good to a fraction of a px.
      const changed = !(Math.abs(size - this.#measured.get(target)!) < 0.2);
      if (changed) owner.resized();
      return changed;
    });
    this.mounted = new MountedSet(host, (gone) => {
      const watched = 'frame' in gone ? gone.frame.holder : gone.box;
      if (watched) this.#sizes.unobserve(watched);
      if ('frame' in gone) this.#emptied.push(gone.frame.box);
    });
  }

  get focused(): Row | Section | undefined {
    return this.mounted.holding((this.#host.getRootNode() as Document).activeElement);
  }

  get hasParked(): boolean {
    return this.#parked.size > 0;
  }

  rowAt(place: number): Row | undefined {
    return this.mounted.rows[place - this.#first];
  }

  coverAt(place: number, atEnd = false): number {
    const row = this.rowAt(place);
    const { frame, rows, range } = row!.section!;
    if (frame.atEnd !== atEnd || frame.inLane) return 0;
    // An overlay lies over its section's outermost row wherever that is.
    const outermost = atEnd === this.#host.reverse ? range.start : range.end - 1;
    return frame.options.overlay && rows.length && row!.index === outermost ? 0 : frame.headerSize;
  }

  show(first: number, end: number, lead?: number): Extents {
    const began = performance.now();
    const { focused } = this;
    for (const [box, style] of this.#parked) box.style.cssText = style;
    this.#parked.clear();
    const rendered = this.mounted.reconcile(first, end, [focused, this.clicked, ...this.kept]);
    this.#first = first;
    this.version++;
    this.#arrange(rendered, focused);
    if (lead !== undefined) this.#owner.placeWindow(lead);
    const extents = this.#measure();

    // A few rows are mostly overhead, so they say that a batch is too large only by being slow.
    const elapsed = performance.now() - began;
    const affordable = Math.ceil((BATCH_MS * rendered.size) / Math.max(elapsed, 0.1));
    const [least, most] =
      elapsed > BATCH_MS ? [1, this.batchRows] : [this.batchRows, this.batchRows * 2];
    if (rendered.size)
      this.batchRows = Math.min(Math.ceil(clamp(affordable, least, most)), MAX_BATCH);
    return extents;
  }

  /** Stops watching sizes until the next `show`. */
  suspend(): void {
    this.#sizes.disconnect();
  }

  /** Drops every row and header. */
  clear(): void {
    this.mounted.clear();
    for (const box of this.#emptied.splice(0)) box.remove();
  }

  #arrange(rendered: Set<Mounted>, focused?: Row | Section): void {
    const host = this.#host;
    const { allSections, supplier, data } = this.mounted;
    const focusedRow = focused && !('frame' in focused) ? focused : undefined;
    const focusedSection = focusedRow ? focusedRow.section : (focused as Section | undefined);
    const fill = ({ frame, allRows }: Section): void =>
      arrange(
        frame.body,
        allRows.flatMap(({ box }) => box ?? []),
        focusedRow?.box,
      );

    // New sections are filled before they enter the page, except with rows that are in it already.
    const [fresh, others] = [false, true].map((inPage) =>
      allSections.filter(({ allRows }) => allRows.some(({ box }) => box?.isConnected) === inPage),
    );
    fresh.forEach(fill);
    arrange(
      supplier.container(),
      allSections.map(({ frame }) => frame.box),
      focusedSection?.frame.box,
    );
    others.forEach(fill);
    for (const box of this.#emptied.splice(0)) box.remove();
    this.waiting = supplier.collect(allSections);

    const isNews = (mounted: Mounted): boolean => {
      const known =
        this.#described.has(mounted) && this.#described.get(mounted) === mounted.element;
      this.#described.set(mounted, mounted.element);
      return !known || rendered.has(mounted);
    };
    for (const section of allSections) {
      for (const row of section.allRows) if (isNews(row)) describeRow(host, data, row);
      const root = section.rows[0]?.root as OptionSource | null | undefined;
      const own = section.element && root?.[ITEM_OPTIONS]?.(this.options);
      // A folded section has no row to take its options from.
      if (own || !section.folded || !section.frame.state) {
        section.label = own?.index;
        section.frame.configure(host.axis, own ?? this.options);
      }
      if (isNews(section)) describeHeader(host, section);
    }
    this.#park();
  }

  /** Parked rows stay where they are in the DOM, since a move could cost them their focus. */
  #park(): void {
    const { allSections } = this.mounted;
    const boxes = allSections.flatMap(({ frame, rows, allRows }) => {
      if (rows.length === allRows.length && rows.length) return [];
      return rows.length
        ? allRows.flatMap((row) => (rows.includes(row) ? [] : (row.box ?? [])))
        : frame.box;
    });
    for (const box of boxes) {
      this.#parked.set(box, box.style.cssText);
      box.style.cssText += parkedStyle(this.#host.axis);
    }
  }

  #measure(): Extents {
    const { axis, reverse } = this.#host;
    const { windowBox } = this.#parts;
    const origin = windowBox.getBoundingClientRect();
    const sign = axis === 'horizontal' && styleOf(windowBox).direction === 'rtl' ? -1 : 1;
    const distances = distancesFrom(origin, axis, sign, scaleOf(windowBox, origin, axis));
    const watch = (element: Element): { start: number; size: number } => {
      const extent = distances(element);
      this.#measured.set(element, extent.size);
      this.#sizes.observe(element);
      return extent;
    };

    const extents: Extents = { starts: [], ends: [], size: watch(windowBox).size };
    for (const { frame, rows, range, element, folded } of this.mounted.sections) {
      const body = distances(frame.body);
      frame.bodyStart = body.start;
      frame.bodySize = body.size;
      frame.headerSize = element ? watch(frame.holder).size : 0;
      const unmounted = [rows[0].index, rows[rows.length - 1].index].sort((a, b) => a - b);
      const hidden = [unmounted[0] - range.start, range.end - 1 - unmounted[1]];
      [frame.hiddenBefore, frame.hiddenAfter] = (reverse ? hidden.reverse() : hidden).map(
        (count) => (folded ? 0 : (Math.min(count, 2 ** 32) * body.size) / rows.length),
      );

      if (frame.inFlow && (frame.atEnd ? frame.hiddenAfter : frame.hiddenBefore)) {
        extents.borrowed = (extents.borrowed ?? 0) + frame.headerSize;
      }

      for (const { box } of rows) {
        const { start, size } = box ? watch(box) : body;
        // A row hidden by CSS has no rectangle at all.
        const at =
          size || !box ? start : Math.max(body.start, extents.ends[extents.ends.length - 1] ?? 0);
        extents.starts.push(at);
        extents.ends.push(at + size);
      }
    }
    return extents;
  }
}
