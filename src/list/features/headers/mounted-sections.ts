import { arrange, arrangeRows } from '../../dom/arrange.js';
import { previousOf } from '../../dom/mounted-rows.js';
import { park, unpark } from '../../dom/parking.js';
import { holderOf } from '../../dom/stage.js';
import { contains, type IndexRange } from '../../model/order.js';
import { describeHeader } from './header-semantics.js';
import { ITEM_OPTIONS, type OptionSource } from './list-context.js';
import { measureSections } from './measure-sections.js';
import {
  identify,
  idOf,
  lineageOf,
  type HeaderSupplier,
  type Section,
  type SectionSupplier,
} from './section.js';
import { StickyFrame } from './sticky-frame.js';
import type { SizeWatcher } from '../../../core/page/size-watcher.js';
import type { Axis } from '../../../core/scroll/axis.js';
import type { Grouping, ListContent, Measure, Previous, Row } from '../../dom/row.js';
import type { RowWindow } from '../../model/row-window.js';
import type { HeaderOptions } from './header-options.js';

/** A section's rows lie as they would in the window. */
const BODY_STYLE = 'display:var(--_display);flex-flow:var(--_direction);gap:var(--_gap)';

type Host = HTMLElement & { axis: Axis; foldable: boolean };

const levelsIn = (content?: ListContent): number => content?.source.sections?.levels.length ?? 0;

/** Which sections exist: creates them around the rows, keeps them through changes of data, and drops them. */
export class MountedSections implements Grouping {
  /** Each comes before those within it. */
  headers: Section[] = [];
  options: HeaderOptions = {};
  supplier!: HeaderSupplier;

  #host: Host;
  #sizes: SizeWatcher;
  #content?: ListContent;
  /** The innermost section of each row. */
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
    const left = new Set(this.headers);
    const adopted = new Map<string, Section>();
    for (const { frame } of left) unpark(frame.box);
    // A section is found through a row of its own, or if it has none, where it was.
    const leads = [
      ...rows.flatMap((row) =>
        lineageOf(this.#owners.get(row)).map((section) => [section, row.index] as const),
      ),
      ...this.headers
        .filter(({ allRows }) => !allRows.length)
        .map((section) => [section, section.index] as const),
    ];
    const isAlike =
      supplier === this.#content?.supplier && levelsIn(content) === levelsIn(this.#content);
    for (const [section, index] of isAlike ? leads : []) {
      if (!left.has(section) || !contains(source.range, index)) continue;
      const { level } = section;
      const now = identify(content, source.sections!.pathAt(index)[level - 1], level);
      if (adopted.has(idOf(now)) || !Object.is(now.key, section.key)) continue;
      const previous = previousOf(content, section, now);
      if (previous !== null) this.#outdated.set(section, previous);
      adopted.set(idOf(now), Object.assign(section, now));
      left.delete(section);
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

    const focused = lineageOf(
      holderOf(sections, focus) ?? this.#owners.get(holderOf(rows, focus)!),
    );
    const nest = (box: ParentNode, children: Section[]): void =>
      arrange(
        box,
        children.map(({ frame }) => frame.box),
        children.find((child) => focused.includes(child))?.frame.box,
      );
    const fill = (section: Section): void => {
      const { frame, allRows, children } = section;
      const own = children.length
        ? allRows.filter((row) => this.#owners.get(row) === section)
        : allRows;
      nest(frame.body, children);
      arrangeRows(frame.body, own, focus);
    };
    // New sections are filled before they enter the page, except with rows that are in it already.
    const isInPage = ({ allRows }: Section): boolean => allRows.some(({ box }) => box?.isConnected);
    const inPage = sections.filter((section) => isInPage(section) || fill(section));
    const outermost = sections.filter(({ parent }) => !parent);
    if (sections.length) nest(supplier.container(), outermost);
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
      if (section.parked) park(section.frame.box, axis, focused.includes(section));
    }
    this.#outdated.clear();
  }

  measure(window: RowWindow, measure: Measure, gap: number): void {
    const outermost = this.headers.filter(({ parent }) => !parent);
    measureSections(outermost, this.#content!.shape, window, measure, gap);
  }

  /** Gives each row its sections, and drops those that are left with no row, no edit and no `kept` node. */
  #group(rows: Row[], kept: Node[]): void {
    const content = this.#content!;
    const known = new Map(this.headers.map((section) => [idOf(section), section]));
    const alive = new Set(this.headers);
    /** The section of that level, or without one the innermost that shows. */
    const sectionAt = (index: number, wanted?: number): Section =>
      content.source
        .sections!.pathAt(index)
        .slice(0, wanted ?? content.shape.order.foldedLevel?.(index))
        .reduce((parent: Section | undefined, range, at) => {
          const id = idOf({ index: range.start, level: at + 1 });
          const section = known.get(id) ?? this.#create(range, at + 1);
          known.set(id, section);
          alive.add(section);
          return Object.assign(section, { parent });
        }, undefined)!;
    const lies = (index: number, section?: Section): boolean =>
      !section ||
      (alive.has(section) &&
        contains(section.range, index) &&
        !section.parent?.folded &&
        lies(index, section.parent));
    const isInnermost = (index: number, section?: Section): boolean =>
      Boolean(section && (section.folded || section.level === section.levels)) &&
      lies(index, section);

    for (const section of alive) Object.assign(section, { rows: [], allRows: [], children: [] });
    const sections = new Set(
      this.headers
        .filter(({ edited, element }) => edited || kept.some((node) => element?.contains(node)))
        .flatMap(({ index, level }) => lineageOf(sectionAt(index, level))),
    );
    let section: Section | undefined;
    for (const row of rows) {
      // A mounted row already knows its section, which saves asking the author's callbacks again.
      if (!isInnermost(row.index, section)) section = this.#owners.get(row);
      if (!isInnermost(row.index, section)) section = sectionAt(row.index);
      this.#owners.set(row, section!);
      for (let around = section; around; around = around.parent) {
        sections.add(around);
        around.allRows.push(row);
        if (!row.parked) around.rows.push(row);
      }
    }
    for (const old of this.headers) if (!sections.has(old)) this.#drop(old);
    this.headers = [...sections].sort((a, b) => a.place - b.place || a.level - b.level);
    for (const mounted of this.headers) {
      mounted.parked = !mounted.rows.length;
      mounted.parent?.children.push(mounted);
    }
  }

  #create(range: IndexRange, level: number): Section {
    const identity = identify(this.#content!, range, level);
    const frame = new StickyFrame(this.#host, BODY_STYLE);
    frame.layer = identity.levels - level + 1;
    frame.menuLayer = identity.levels + 1;
    const section = { ...identity, frame, rows: [], allRows: [], children: [] };
    this.#outdated.set(section, undefined);
    return section;
  }

  #configure(section: Section): void {
    const { element, frame, folded, rows, level, levels } = section;
    const row = level === levels && element && rows[0];
    const root = row ? (this.supplier.rootOf(row) as OptionSource | null | undefined) : undefined;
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
