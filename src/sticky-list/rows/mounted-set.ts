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
  /** What has left the window but must stay in the page, as it holds the focus or a selection. */
  parkedRows: Row[] = [];
  parkedSections: Section[] = [];

  #host: HTMLElement;
  #rowsByIndex = new Map<number, Row>();
  #sectionsByStart = new Map<number, Section>();
  /** What survivors of a change of data showed before it; undefined forces a new rendering. */
  #outdated = new Map<Mounted, Mounted | undefined>();
  #dropped: (mounted: Row | Section) => void;
  #sectionCount = 0;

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

    // A section is found through a row of its own, or if it is parked, where it was.
    const leads: [Section | undefined, number][] = [...located].map(([row, at]) => [
      row.section,
      at,
    ]);
    for (const section of this.parkedSections) leads.push([section, section.index]);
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
  reconcile(first: number, end: number, kept: (Mounted | undefined)[]): Set<Mounted> {
    const { data, order, supplier } = this;
    const rendered = new Set<Mounted>();
    const rows = new Map<number, Row>();
    const sections = new Map<number, Section>();
    const render = (mounted: Mounted, isNew: boolean, show: (previous?: Mounted) => void): void => {
      if (!isNew && !this.#outdated.has(mounted)) return;
      show(this.#outdated.get(mounted));
      rendered.add(mounted);
    };

    let section: Section | undefined;
    for (let place = first; place < end; place++) {
      const index = order.indexAt(place);
      const existing = this.#rowsByIndex.get(index);
      if (!section || index < section.range.start || index >= section.range.end) {
        const range = this.#rangeAround(index, existing);
        const known = this.#sectionsByStart.get(range.start);
        const current = (section = known ?? this.#createSection(range));
        Object.assign(current, { rows: [], folded: order.isFolded(index) });
        sections.set(range.start, current);
        if (data.hasSections)
          render(current, !known, (previous) => supplier.showHeader(current, previous));
      }
      const row = existing ?? { index, item: data.itemAt(index), key: data.keyAt(index) };
      row.section = section;
      section.rows.push(row);
      rows.set(index, row);
      if (!section.folded) render(row, !existing, (previous) => supplier.showRow(row, previous));
    }
    this.rows = [...rows.values()];
    this.sections = [...sections.values()];

    const park = <T extends Row | Section>(old: Map<number, T>, next: Map<number, T>): T[] => {
      const leaving = [...old].filter(([at]) => !next.has(at));
      for (const [at, mounted] of leaving) {
        if (kept.includes(mounted)) next.set(at, mounted);
        else this.#drop(mounted);
      }
      return leaving.filter(([at]) => next.has(at)).map(([, mounted]) => mounted);
    };
    this.parkedRows = park(this.#rowsByIndex, rows);
    this.parkedSections = park(this.#sectionsByStart, sections);
    for (const row of this.parkedRows)
      render(row, false, (previous) => supplier.showRow(row, previous));
    for (const parked of this.parkedSections) {
      render(parked, false, (previous) => supplier.showHeader(parked, previous));
    }
    this.#rowsByIndex = rows;
    this.#sectionsByStart = sections;
    this.#outdated.clear();
    return rendered;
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
    const id = this.#sectionCount++;
    const { start: index } = range;
    const slot = `header-${id}`;
    return {
      index,
      item: this.data.itemAt(index),
      key: this.data.sectionKey(index),
      range,
      slot,
      frame: new StickyFrame(this.#host, slot, `rows-${id}`),
      folded: false,
      rows: [],
    };
  }

  #drop(mounted: Row | Section): void {
    this.#dropped(mounted);
    this.supplier.remove(mounted);
    if ('frame' in mounted) mounted.frame.box.remove();
  }
}
