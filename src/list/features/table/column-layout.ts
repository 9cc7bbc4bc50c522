import type { ReactiveElement } from 'lit';
import { listen } from '../../../core/element/events.js';
import { styleOf } from '../../../core/page/dom.js';
import type { ListFeature, ListHandle } from '../../dom/list-handle.js';
import type { ListParts } from '../../dom/parts.js';
import { sum } from '../../model/sum.js';
import { columnWidths, pinOffsets } from '../../layouts/table.js';
import { MISSING } from '../../model/item-source.js';
import { settleTypes } from '../../data/fields/field-type.js';
import { isComplete } from '../../data/steps.js';
import type { ListStore } from '../../data/store.js';
import type { Cells } from './cells.js';
import type { Look } from './cell-look.js';
import { keysOfColumns } from './column.js';
import { ColumnSizes, type Sampled } from './column-sizes.js';
import type { TableHead } from './table-head.js';
import type { TableRows } from './table-rows.js';

const SAMPLE_ITEMS = 1000;
/** Pinned columns that take more of the table than this would leave too little for the others. */
const MAX_PINNED_SHARE = 0.7;

interface WidthChoice {
  width?: unknown;
  px?: number;
}

interface Table {
  list: ListHandle;
  parts: ListParts;
  data: ListStore;
  head: TableHead;
  rows: TableRows;
}

/** Gives all rows one list of tracks, which scrolling never changes. */
export class ColumnLayout implements ListFeature {
  widths: number[] = [];
  /** Whether the columns are wider than the table. */
  overflows = false;
  /** Whether a column asks for links, or a row that was measured has something like an address. */
  mayHaveLinks = false;
  /** The columns as they show now. */
  looks: Look[] = [];

  #host: ReactiveElement & { narrow: string };
  /** For each column, whether `hide-below` leaves it out. */
  #hidden: boolean[] = [];
  #table: Table;
  #cells!: Cells;
  #sizes!: ColumnSizes;
  /** What has been measured: nothing, the head alone, or rows too. */
  #measured?: 'head' | 'rows';
  /** The items, and the mounted rows, that were last studied. */
  #studied: { items?: unknown; rows?: unknown } = {};
  #font = '';
  /** By each column's key: its `width` setting, and the px that the user has given it since. */
  #choices = new Map<string, WidthChoice>();
  #shownChoices: WidthChoice[] = [];
  /** The list's `restyles` when the columns were last fitted. */
  #fitted?: number;

  constructor(host: ReactiveElement & { narrow: string }, table: Table) {
    this.#host = host;
    this.#table = table;
  }

  /** Takes on the columns' newest settings. Other cells start afresh. */
  use(cells: Cells): void {
    if (cells !== this.#cells) this.#sizes = new ColumnSizes((this.#cells = cells));
    this.#shownChoices = keysOfColumns(cells.columns).map((key, at) => {
      const { width } = cells.columns[at];
      const old = this.#choices.get(key);
      // The later choice counts, be it the user's or the author's.
      return old && old.width === width ? old : this.#choices.set(key, { width }).get(key)!;
    });
    this.#measured = this.#fitted = undefined;
    this.#describe();
  }

  /** With no width, the column follows its content again. The others stay as they are. */
  resize(at: number, width?: number): void {
    if (width) this.#shownChoices.forEach((choice, other) => (choice.px = this.widths[other]));
    this.#shownChoices[at].px = width;
    this.#fit();
    this.#table.list.layOut();
  }

  connect(signal: AbortSignal): void {
    listen(this.#host.ownerDocument.fonts, 'loadingdone', this.#remeasure, signal);
  }

  beforeLayout(): void {
    const { restyles } = this.#table.list.layout;
    if (restyles === this.#fitted) return;
    this.#fitted = restyles;
    const { fontSize, fontFamily } = styleOf(this.#host);
    if (this.#font !== (this.#font = fontSize + fontFamily)) {
      this.#sizes.natural = [];
      this.#measured = undefined;
    }
    if (this.#sizes.natural.length) this.#fit();
    else this.#unwrap();
  }

  afterLayout(): void {
    const { list, head, rows, data } = this.#table;
    if (this.#measured === 'rows' && !list.layout.position.reading.atRest) return;
    const lines = rows.filled;
    const isOutgrown = lines.length > 0 && this.#study();
    if (this.#sizes.hasDoubt) void settleTypes(data.fields).then(this.#remeasure);
    this.#sizes.hasDoubt = false;
    const measured = lines.length ? 'rows' : 'head';
    if (!isOutgrown && (this.#measured === 'rows' || this.#measured === measured)) return;
    this.#measured = measured;
    this.#describe();
    rows.arranged(list.layout.rows);
    this.#unwrap();
    this.#sizes.measure(head.row, lines);
    this.mayHaveLinks ||=
      this.looks.some(({ format }) => format === 'link') ||
      lines.some(({ textContent }) => /:\/\/|www\.|@/.test(textContent!));
    if (this.mayHaveLinks) this.#host.requestUpdate();
    this.#fit();
    list.layOut();
  }

  #remeasure = (): void => {
    this.#measured = undefined;
    this.#table.list.requestLayout();
  };

  /** Returns whether there is wider content than was measured. */
  #study(): boolean {
    const { list, data } = this.#table;
    const { rows } = list.layout;
    const mounted = rows.filter(({ box, item }) => box && item !== MISSING);
    const items = data.supply.loaded;
    const isFirst = this.#measured !== 'rows';
    const isNew =
      data.kind === 'whole' &&
      isComplete(data) &&
      items.length > 0 &&
      items !== this.#studied.items;
    if (isFirst || isNew) {
      this.#studied = { items: isComplete(data) ? items : undefined, rows };
      const step = Math.max(1, items.length / SAMPLE_ITEMS);
      const sample = Array.from(
        { length: Math.min(items.length, SAMPLE_ITEMS) },
        (_, at): Sampled => {
          const index = Math.floor(at * step);
          return { item: items[index], index };
        },
      );
      return this.#sizes.study([...sample, ...mounted]);
    }
    if (rows === this.#studied.rows) return false;
    this.#studied.rows = rows;
    return this.#sizes.study(mounted, { isPassing: true });
  }

  #describe(): void {
    const { head, rows } = this.#table;
    const { kinds } = this.#sizes;
    const looks = (this.looks = this.#cells.columns.map((column, at) => ({
      ...column,
      kind: kinds[at],
      isHidden: this.#hidden[at],
    })));
    head.show(looks);
    rows.describeAs(looks);
  }

  /** Gives each cell its own content's width, to be measured. */
  #unwrap(): void {
    const count = this.#cells.columns.length || 1;
    this.#host.removeAttribute('data-stacked');
    this.#table.parts.content.style.setProperty('--_tracks', `repeat(${count},max-content)`);
  }

  #fit(): void {
    const { parts, head } = this.#table;
    const { style } = parts.content;
    const room = parseFloat(styleOf(parts.content).width) || 0;
    const hidden = this.#cells.columns.map(({ hideBelow }) => this.#host.offsetWidth < hideBelow!);
    if (hidden.some((isHidden, at) => isHidden !== Boolean(this.#hidden[at]))) {
      this.#hidden = hidden;
      // A column that comes back has no width yet.
      this.#remeasure();
    }
    const chosen = this.#shownChoices.map(({ px }) => px);
    const sizes = this.#sizes.sizesIn(room, this.#host, hidden, chosen);
    const widths = (this.widths = columnWidths(sizes, room));
    const least = sizes.map((size) => (size.fixed === 0 ? 0 : size.roomy!));
    const isStacked =
      this.#host.narrow === 'stack' &&
      sum(sizes.map((size) => size.fixed ?? size.least)) > room + 0.5 &&
      !chosen.some(Boolean);
    this.#host.toggleAttribute('data-stacked', isStacked);
    const pins = this.#cells.columns.map(({ pinned }) => pinned);
    this.overflows = !isStacked && sum(widths) > room + 0.5;
    const pinsFit = sum(widths.filter((_, at) => pins[at])) <= room * MAX_PINNED_SHARE;
    style.setProperty('--_tracks', widths.map((px) => `${px}px`).join(' ') || 'auto');
    // On paper each column gets the least that it needs, and all of it is scaled down to fit.
    style.setProperty('--_shares', least.map((px) => `minmax(0,${px}fr)`).join(' ') || 'auto');
    style.setProperty('--_least', `${sum(least)}px`);
    style.setProperty('--_width', `${sum(widths)}px`);
    parts.content.classList.toggle('pinning', this.overflows && pinsFit);
    const offsets = pinOffsets(widths, pins);
    pins.forEach((pin, at) => {
      // A scrubber may have the end side.
      const gutter = pin === 'end' ? ' + var(--_gutter, 0px)' : '';
      if (pin) style.setProperty(`--_pin-${at}`, `calc(${offsets[at]}px${gutter})`);
    });
    const pinned = (side: string): number => sum(widths.filter((_, at) => pins[at] === side));
    style.setProperty('--_pinned-widths', `${pinned('start')}px ${pinned('end')}px`);
    head.showWidths(widths);
  }
}
