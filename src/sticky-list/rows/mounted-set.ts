import { ListData } from '../data/list-data.js';
import { StickyFrame } from '../headers/sticky-frame.js';
import { RowOrder, type IndexRange } from '../model/row-order.js';
import type { Mounted, Row, RowSupplier, Section } from './row.js';

/** Which rows and sections exist: creates them, keeps them through changes of data, drops them. */
export class MountedSet {
  data = new ListData({ range: { start: 0, end: 0 }, itemsAreSections: false });
  order = new RowOrder(this.data.range);
  supplier!: RowSupplier;

  /** The window's rows and sections, in the order shown. */
  rows: Row[] = [];
  sections: Section[] = [];
  /** Also the parked ones: those outside the window that stay, as they hold the focus or a selection. */
  allSections: Section[] = [];

  #host: HTMLElement;
  #rowsByIndex = new Map<number, Row>();
  #sectionsByStart = new Map<number, Section>();
  /** What survivors of a change of data showed before it; undefined forces a new rendering. */
  #outdated = new Map<Mounted, Mounted | undefined>();
  #dropped: (mounted: Row | Section) => void;

  constructor(host: HTMLElement, dropped: (mounted: Row | Section) => void) {
    this.#host = host;
    this.#dropped = dropped;
  }

  /** The row or section whose element holds this node. */
  holding(node: Node | null): Row | Section | undefined {
    if (!node || !this.#host.contains(node)) return undefined;
    const all = [...this.#rowsByIndex.values(), ...this.#sectionsByStart.values()];
    return all.find(({ element }) => element?.contains(node));
  }

  /** Takes on new data. Returns the rows that are still in it, which now have their new index. */
  adopt(data: ListData, order: RowOrder, renderAgain: boolean): Set<Row> {
    const located = data.locate([...this.#rowsByIndex.values()], this.data.size);
    const sections = new Map<number, Section>();
    const rows = new Map<number, Row>();
    const update = <T extends Mounted>(mounted: T, index: number): T => {
      this.#outdated.set(mounted, renderAgain ? undefined : { ...mounted });
      return Object.assign(mounted, { index, item: data.itemAt(index) });
    };

    // A section is found through a row of its own, or if it has none, where it was.
    const leads: [Section | undefined, number][] = [...located].map(([row, at]) => [
      row.section,
      at,
    ]);
    for (const section of this.allSections)
      if (!section.allRows.length) leads.push([section, section.index]);
    const adopted = new Set<Section>();
    for (const [section, index] of leads) {
      if (!section || adopted.has(section) || !data.has(index)) continue;
      const range = data.sectionOf(index);
      const same =
        data.hasSections === this.data.hasSections &&
        this.#sectionsByStart.get(section.range.start) === section;
      if (
        !same ||
        sections.has(range.start) ||
        !Object.is(data.sectionKey(range.start), section.key)
      )
        continue;
      adopted.add(section);
      sections.set(range.start, section);
    }
    for (const section of this.#sectionsByStart.values())
      if (!adopted.has(section)) this.#drop(section);
    for (const [start, section] of sections) {
      update(section, start).range = data.sectionOf(data.hasSections ? start : 0);
    }

    for (const row of this.#rowsByIndex.values()) {
      const index = located.get(row);
      if (index !== undefined) update(row, index);
      // Folding turns rows into a stand-in, and unfolding does the reverse.
      if (index === undefined || order.isFolded(index) || !row.box) this.#drop(row);
      else rows.set(index, row);
    }
    this.data = data;
    this.order = order;
    this.#rowsByIndex = rows;
    this.#sectionsByStart = sections;
    return new Set(located.keys());
  }

  /** Mounts the places from `first` up to `end`. Returns what was rendered, new or again. */
  reconcile(first: number, end: number, kept: (Row | Section | undefined)[]): Set<Mounted> {
    const { data, order, supplier } = this;
    const rendered = new Set<Mounted>();
    const rows = new Map<number, Row>();
    const sections = new Map<number, Section>();
    const needsRendering = (mounted: Mounted, known?: Mounted): boolean =>
      (!known || this.#outdated.has(mounted)) && Boolean(rendered.add(mounted));

    let section: Section | undefined;
    const enterSection = (index: number): Section => {
      if (section && index >= section.range.start && index < section.range.end) return section;
      const range = this.#rangeAround(index, this.#rowsByIndex.get(index));
      const known = this.#sectionsByStart.get(range.start);
      section = Object.assign(known ?? this.#createSection(range), {
        rows: [],
        allRows: [],
        folded: order.isFolded(index),
      });
      sections.set(range.start, section);
      if (data.hasSections && needsRendering(section, known))
        supplier.showHeader(section, this.#outdated.get(section));
      return section;
    };
    const addRow = (index: number): Row => {
      const known = this.#rowsByIndex.get(index);
      const owner = enterSection(index);
      const row = known ?? { index, item: data.itemAt(index), key: data.keyAt(index) };
      row.section = owner;
      owner.allRows.push(row);
      rows.set(index, row);
      if (!owner.folded && needsRendering(row, known))
        supplier.showRow(row, this.#outdated.get(row));
      return row;
    };

    const placeOf = ({ index }: Mounted): number => order.placeOf(index);
    const parked = [...new Set(kept)]
      .filter((mounted) => mounted !== undefined)
      .filter(
        (mounted) =>
          ('frame' in mounted ? this.#sectionsByStart : this.#rowsByIndex).get(mounted.index) ===
          mounted,
      )
      .sort((a, b) => placeOf(a) - placeOf(b));
    const park = (mounted: Row | Section): unknown =>
      ('frame' in mounted ? enterSection : addRow)(mounted.index);

    parked.filter((mounted) => placeOf(mounted) < first).forEach(park);
    this.rows = [];
    for (let place = first; place < end; place++) {
      const row = addRow(order.indexAt(place));
      row.section!.rows.push(row);
      this.rows.push(row);
    }
    parked.filter((mounted) => placeOf(mounted) >= end).forEach(park);

    for (const [index, row] of this.#rowsByIndex) if (!rows.has(index)) this.#drop(row);
    for (const [start, old] of this.#sectionsByStart) if (!sections.has(start)) this.#drop(old);
    this.allSections = [...sections.values()];
    this.sections = this.allSections.filter((shown) => shown.rows.length);
    this.#rowsByIndex = rows;
    this.#sectionsByStart = sections;
    this.#outdated.clear();
    return rendered;
  }

  isParked(mounted: Row | Section): boolean {
    return 'frame' in mounted ? !mounted.rows.length : !mounted.section!.rows.includes(mounted);
  }

  /** Drops everything, parked or not. */
  clear(): void {
    this.reconcile(0, 0, []);
  }

  /** A mounted row already knows its section, which saves asking the author's callbacks again. */
  #rangeAround(index: number, row?: Row): IndexRange {
    const section = row?.section;
    const isCurrent = section && this.#sectionsByStart.get(section.range.start) === section;
    const holds = isCurrent && index >= section.range.start && index < section.range.end;
    return holds ? section.range : this.data.sectionOf(index);
  }

  #createSection(range: IndexRange): Section {
    const { start: index } = range;
    return {
      index,
      item: this.data.itemAt(index),
      key: this.data.sectionKey(index),
      range,
      frame: new StickyFrame(this.#host, this.data.hasSections),
      folded: false,
      rows: [],
      allRows: [],
    };
  }

  #drop(mounted: Row | Section): void {
    this.#dropped(mounted);
    this.supplier.remove(mounted);
  }
}
