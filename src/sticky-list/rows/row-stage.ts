import type { Axis } from '../../core/axis.js';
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
import type { Mounted, Row, RowGroup, Section } from './row.js';
import { describeHeader, describeRow, type SemanticsHost } from './semantics.js';

/** Mounting a batch should take about this long, which leaves most of a frame for painting it. */
const BATCH_MS = 4;
const MAX_BATCH = 40;

/** Puts the model's rows into the page and measures them. */
export class RowStage implements Stage {
  readonly mounted: MountedSet;
  batchRows = 12;
  options: HeaderOptions = {};
  /** Rows and headers to keep even outside the window, besides the focused one. */
  kept: (Mounted | undefined)[] = [];
  /** Whether the host has yet to render some row, in `controlled` mode. */
  waiting = false;
  /** Goes up with each `show`. */
  version = 0;

  #host: SemanticsHost & { axis: Axis };
  #parts: ListParts;
  #first = 0;
  #sizes: SizeWatcher;
  #measured = new WeakMap<Element, number>();
  #described = new WeakMap<Mounted, Element | undefined>();

  constructor(host: SemanticsHost & { axis: Axis }, parts: ListParts, resized: () => void) {
    this.#host = host;
    this.#parts = parts;
    this.#sizes = new SizeWatcher(({ target, borderBoxSize: [box] }) => {
      const size = host.axis === 'vertical' ? box.blockSize : box.inlineSize;
      // Far from the origin, or scaled, rectangles are only good to a fraction of a px.
      const changed = !(Math.abs(size - this.#measured.get(target)!) < 0.2);
      if (changed) resized();
      return changed;
    });
    this.mounted = new MountedSet(host, (gone) => {
      const watched = 'frame' in gone ? gone.frame.holder : gone.box;
      if (watched) this.#sizes.unobserve(watched);
    });
  }

  get focused(): Row | Section | undefined {
    return this.mounted.holding((this.#host.getRootNode() as Document).activeElement);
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

  show(first: number, end: number): Extents {
    const began = performance.now();
    const { focused } = this;
    const rendered = this.mounted.reconcile(first, end, [focused, ...this.kept]);
    this.#first = first;
    this.version++;
    this.#arrange(rendered, focused);
    const extents = this.#measure();

    // Only a real batch tells the cost of a row from that of the layout around it.
    if (rendered.size >= Math.min(this.batchRows, 8)) {
      const affordable = (BATCH_MS * rendered.size) / (performance.now() - began);
      this.batchRows = Math.round(
        clamp((this.batchRows + clamp(affordable, 0, 2 * MAX_BATCH)) / 2, 1, MAX_BATCH),
      );
    }
    return extents;
  }

  /** Stops watching sizes until the next `show`. */
  suspend(): void {
    this.#sizes.disconnect();
  }

  #arrange(rendered: Set<Mounted>, focused?: Row | Section): void {
    const host = this.#host;
    const { sections, parkedRows, parkedSections, order, supplier, data } = this.mounted;
    const { windowBox, parking } = this.#parts;
    const isBefore = ({ index }: Mounted): boolean => order.placeOf(index) < this.#first;
    const [before, after] = parking.map((slot, side): RowGroup[] => {
      const here = (mounted: Mounted): boolean => isBefore(mounted) === !side;
      const parked = parkedSections.filter(here);
      for (const { frame } of parked)
        if (frame.box.parentNode !== slot.parentNode) slot.before(frame.box);
      const rows = parkedRows
        .filter(here)
        .sort((a, b) => order.placeOf(a.index) - order.placeOf(b.index));
      return [
        ...parked.map((section) => ({ slot: section.frame.body, rows: [], section })),
        { slot, rows },
      ];
    });
    const shown = sections.map((section) => ({
      slot: section.frame.body,
      rows: section.rows,
      section,
    }));
    const groups = [...before, ...shown, ...after];

    const focusedSection = focused && ('frame' in focused ? focused : focused.section);
    arrange(
      windowBox,
      sections.map(({ frame }) => frame.box),
      focusedSection?.frame.box,
    );
    this.waiting = supplier.arrange(groups, focused);

    const isNews = (mounted: Mounted): boolean => {
      const known =
        this.#described.has(mounted) && this.#described.get(mounted) === mounted.element;
      this.#described.set(mounted, mounted.element);
      return !known || rendered.has(mounted);
    };
    for (const { rows, section } of groups) {
      for (const row of rows) if (isNews(row)) describeRow(host, data, row);
      if (!section) continue;
      if (isNews(section)) describeHeader(host, section);
      const root = section.rows[0]?.root as OptionSource | null | undefined;
      const own = section.element && root?.[ITEM_OPTIONS]?.(this.options);
      // A folded section has no row to take its options from.
      if (own || !section.folded || !section.frame.state) {
        section.label = own?.index;
        section.frame.configure(host.axis, own ?? this.options);
      }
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
