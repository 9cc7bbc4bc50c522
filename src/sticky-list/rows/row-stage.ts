import type { Axis } from '../../core/scroll/axis.js';
import { clamp } from '../../physics/clamp.js';
import type { HeaderOptions } from '../headers/header-options.js';
import { ITEM_OPTIONS, type OptionSource } from '../list-context.js';
import type { ListParts } from '../list-parts.js';
import type { Extents, Stage } from '../model/row-window.js';
import { arrange } from './arrange.js';
import { MountedSet } from './mounted-set.js';
import { Parking } from './parking.js';
import type { Mounted, Row, Section } from './row.js';
import { RowRuler } from './row-ruler.js';
import { describeHeader, describeRows, type SemanticsHost } from './semantics.js';

/** Mounting a batch should take about this long, which leaves over half a frame for painting it. */
const BATCH_MS = 6;
const MAX_BATCH = 48;

interface StageOwner {
  resized: () => void;
  placeWindow(lead: number): void;
}

/** Puts the model's rows into the page, in batches that fit a frame. */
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
  #owner: StageOwner;
  #first = 0;
  #ruler: RowRuler;
  #parking = new Parking();
  /** Boxes of dropped sections, which may still hold rows that are about to move to another. */
  #emptied: HTMLElement[] = [];
  #described = new WeakMap<Section, Element | undefined>();

  constructor(host: SemanticsHost & { axis: Axis }, parts: ListParts, owner: StageOwner) {
    this.#owner = owner;
    this.#host = host;
    this.#ruler = new RowRuler(host, parts.windowBox, owner.resized);
    this.mounted = new MountedSet(host, (gone) => {
      const watched = 'frame' in gone ? gone.frame.holder : gone.box;
      if (watched) this.#ruler.forget(watched);
      if ('frame' in gone) this.#emptied.push(gone.frame.box);
    });
  }

  get focused(): Row | Section | undefined {
    return this.mounted.holding((this.#host.getRootNode() as Document).activeElement);
  }

  get hasParked(): boolean {
    return this.#parking.inUse;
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
    this.#parking.release();
    const rendered = this.mounted.reconcile(first, end, [focused, this.clicked, ...this.kept]);
    this.#first = first;
    this.version++;
    this.#arrange(rendered, focused);
    if (lead !== undefined) this.#owner.placeWindow(lead);
    const extents = this.#ruler.measure(this.mounted.sections);

    // A few rows are mostly overhead, so they say that a batch is too large only by being slow.
    const elapsed = performance.now() - began;
    const affordable = Math.ceil((BATCH_MS * rendered.size) / Math.max(elapsed, 0.1));
    const [least, most] =
      elapsed > BATCH_MS ? [1, this.batchRows] : [this.batchRows, this.batchRows * 2];
    if (rendered.size)
      this.batchRows = Math.min(Math.ceil(clamp(affordable, least, most)), MAX_BATCH);
    return extents;
  }

  /** For a list at rest. */
  watchRows(): void {
    this.#ruler.watchEach(this.mounted.rows);
  }

  /** Stops watching sizes until the next `show`. */
  suspend(): void {
    this.#ruler.suspend();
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

    for (const section of allSections) {
      describeRows(host, data, section.allRows);
      const root = section.rows[0]?.root as OptionSource | null | undefined;
      const own = section.element && root?.[ITEM_OPTIONS]?.(this.options);
      // A folded section has no row to take its options from.
      if (own || !section.folded || !section.frame.state) {
        section.label = own?.index;
        section.frame.configure(host.axis, own ?? this.options);
      }
      if (rendered.has(section) || this.#described.get(section) !== section.element) {
        this.#described.set(section, section.element);
        describeHeader(host, section);
      }
    }
    this.#parking.park(allSections, host.axis);
  }
}
