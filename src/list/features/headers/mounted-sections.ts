import type { SizeWatcher } from '../../../core/page/size-watcher.js';
import type { Axis } from '../../../core/scroll/axis.js';
import { arrange, arrangeRows } from '../../dom/arrange.js';
import { previousOf } from '../../dom/mounted-rows.js';
import { park, unpark } from '../../dom/parking.js';
import type { Grouping, ListContent, Measure, Mounted, Previous, Row } from '../../dom/row.js';
import { holderOf } from '../../dom/stage.js';
import { contains, placesOf, type IndexRange } from '../../model/order.js';
import type { RowWindow } from '../../model/row-window.js';
import type { HeaderOptions } from './header-options.js';
import { describeHeader } from './header-semantics.js';
import { ITEM_OPTIONS, type OptionSource } from './list-context.js';
import { measureSection } from './measure-section.js';
import type { HeaderSupplier, Section, SectionSupplier } from './section.js';
import { StickyFrame } from './sticky-frame.js';

/** A section's rows lie as they would in the window. */
const BODY_STYLE = 'display:var(--_display);flex-direction:var(--_direction);gap:var(--_gap)';

type Host = HTMLElement & { axis: Axis; foldable: boolean };

/** Which sections exist: creates them around the rows, keeps them through changes of data, and drops them. */
export class MountedSections implements Grouping {
  headers: Section[] = [];
  options: HeaderOptions = {};
  supplier!: HeaderSupplier;

  #host: Host;
  #sizes: SizeWatcher;
  #content?: ListContent;
  #owners = new WeakMap<Row, Section>();
  /** Headers that have to be rendered, and what they show. */
  #outdated = new Map<Section, Previous>();
  /** Boxes of dropped sections, which may still hold rows that are about to move to another. */
  #emptied: HTMLElement[] = [];

  constructor(host: Host, sizes: SizeWatcher) {
    this.#host = host;
    this.#sizes = sizes;
  }

  adopt(content: ListContent, rows: Row[]): void {
    const { source, supplier } = content;
    const { sections } = source;
    const left = new Set(this.headers);
    const adopted = new Map<number, Section>();
    for (const { frame } of left) unpark(frame.box);
    // A section is found through a row of its own, or if it has none, where it was.
    const leads = [
      ...rows.map((row) => [this.#owners.get(row), row.index] as const),
      ...this.headers
        .filter(({ allRows }) => !allRows.length)
        .map((section) => [section, section.index] as const),
    ];
    for (const [section, index] of supplier === this.#content?.supplier ? leads : []) {
      if (!sections || !left.has(section!) || !contains(source.range, index)) continue;
      const now = identify(content, sections.pathAt(index)[0]);
      if (adopted.has(now.index) || !Object.is(now.key, section!.key)) continue;
      const previous = previousOf(content, section!, now);
      if (previous !== null) this.#outdated.set(section!, previous);
      adopted.set(now.index, Object.assign(section!, now));
      left.delete(section!);
    }
    for (const section of left) this.#drop(section);
    this.headers = [...adopted.values()];
    this.#content = content;
    this.supplier = (supplier as SectionSupplier).headers;
  }

  arrange(rows: Row[], kept: Node[]): void {
    const { source, supplier } = this.#content!;
    const { axis } = this.#host;
    const focus = kept[0];
    if (source.sections) this.#group(rows, kept);
    const sections = this.headers;
    for (const section of sections)
      if (this.#outdated.has(section)) this.supplier.show(section, this.#outdated.get(section));

    // New sections are filled before they enter the page, except with rows that are in it already.
    const isInPage = ({ allRows }: Section): boolean => allRows.some(({ box }) => box?.isConnected);
    const fill = ({ frame, allRows }: Section): void => arrangeRows(frame.body, allRows, focus);
    const inPage = sections.filter((section) => isInPage(section) || fill(section));
    const focused = holderOf(sections, focus) ?? this.#owners.get(holderOf(rows, focus)!);
    if (sections.length)
      arrange(
        supplier.container(),
        sections.map(({ frame }) => frame.box),
        focused?.frame.box,
      );
    else if (rows.length) arrangeRows(supplier.container(), rows, focus);
    inPage.forEach(fill);
    for (const box of this.#emptied.splice(0)) box.remove();

    this.supplier.collect?.(sections);
    for (const section of sections) {
      if (!section.parked) unpark(section.frame.box);
      if (!section.parked || this.#outdated.has(section)) this.#configure(section);
      if (this.#outdated.has(section) || section.described !== section.element)
        describeHeader(this.#host, section);
      section.described = section.element;
      if (section.parked) park(section.frame.box, axis, section === focused);
    }
    this.#outdated.clear();
  }

  measure(window: RowWindow, measure: Measure, gap: number): void {
    const { shape } = this.#content!;
    const shown = this.headers.filter(({ parked }) => !parked);
    if (shown.length)
      window.sections = [
        shown.map((section) => measureSection(section, shape, window, measure, gap)),
      ];
  }

  /** Gives each row a section, and drops the sections that are left with no row, no edit and no `kept` node. */
  #group(rows: Row[], kept: Node[]): void {
    const content = this.#content!;
    const known = new Map(this.headers.map((section) => [section.index, section]));
    const sections = new Set(kept.map((node) => holderOf(this.headers, node)!).filter(Boolean));
    for (const section of this.headers) {
      Object.assign(section, { rows: [], allRows: [] });
      if (section.edited) sections.add(section);
    }
    let section: Section | undefined;
    const holds = (candidate: Section | undefined, index: number): boolean =>
      Boolean(candidate) &&
      known.get(candidate!.index) === candidate &&
      contains(candidate!.range, index);

    for (const row of rows) {
      // A mounted row already knows its section, which saves asking the author's callbacks again.
      if (!holds(section, row.index)) section = this.#owners.get(row);
      if (!holds(section, row.index)) {
        const range = content.source.sections!.pathAt(row.index)[0];
        section = known.get(range.start) ?? this.#create(range);
        known.set(range.start, section);
      }
      this.#owners.set(row, section!);
      sections.add(section!);
      section!.allRows.push(row);
      if (!row.parked) section!.rows.push(row);
    }
    for (const old of this.headers) if (!sections.has(old)) this.#drop(old);
    this.headers = [...sections].sort((a, b) => a.place - b.place);
    for (const mounted of sections) mounted.parked = !mounted.rows.length;
  }

  #create(range: IndexRange): Section {
    const frame = new StickyFrame(this.#host, BODY_STYLE);
    const section = { ...identify(this.#content!, range), frame, rows: [], allRows: [] };
    this.#outdated.set(section, undefined);
    return section;
  }

  #configure(section: Section): void {
    const { element, frame, folded, rows } = section;
    const root =
      element && rows[0] && (this.supplier.rootOf(rows[0]) as OptionSource | null | undefined);
    const own = root?.[ITEM_OPTIONS]?.(this.options);
    // A folded section has no row to take its options from.
    if (!own && folded && frame.state) return;
    section.label = own?.index;
    frame.configure(this.#host.axis, own ?? this.options);
  }

  #drop(section: Section): void {
    this.#sizes.unobserve(section.frame.holder);
    this.#emptied.push(section.frame.box);
    this.supplier.remove?.(section);
  }
}

function identify(
  { source, shape: { order } }: ListContent,
  range: IndexRange,
): Mounted & Pick<Section, 'range' | 'folded'> {
  const index = range.start;
  return {
    index,
    range,
    item: source.itemAt(index),
    key: source.sections!.levels[0].keyAt(index),
    place: placesOf(order, range).start - 0.5,
    folded: order.hides(index),
  };
}
