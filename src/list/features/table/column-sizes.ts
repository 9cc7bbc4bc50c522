import { styleOf } from '../../../core/page/dom.js';
import { clamp } from '../../../physics/clamp.js';
import type { ColumnSize } from '../../layouts/table.js';
import { asText } from '../../data/fields/field.js';
import type { FieldKind } from '../../data/fields/field-cache.js';
import { LONG_TEXT, type Cells } from './cells.js';
import { widthInPx } from './column.js';

/** Text wraps rather than make a column wider than this, and is not squeezed below that. */
const [MAX_EM, WRAPPED_EM] = [28, 11];
/** A long label, and long text in a table that scrolls sideways anyway, get room for about this many lines. */
const [LABEL_LINES, TEXT_LINES] = [3, 5];
/** A label up to this wide does not wrap. */
const LABEL_EM = 9;
/** A column of text is as wide as this share of its values need. The rest wrap. */
const TEXT_SHARE = 0.98;

export interface Sampled {
  item: unknown;
  index: number;
}

/** How wide the columns' content is. It is measured ahead, from the data, and only ever widens. */
export class ColumnSizes {
  /** Only text wraps, and amounts line up at the end. Undefined while every value is empty. */
  kinds: (FieldKind | undefined)[] = [];
  natural: number[] = [];
  /** Whether a column's kind may change once the rarer notations have been fetched. */
  hasDoubt = false;

  #cells: Cells;
  /** For each column, the text that it has to have room for. */
  #widest: string[] = [];

  constructor(cells: Cells) {
    this.#cells = cells;
  }

  /**
   * Looks at some items, and returns whether the columns have to be measured again. Rows that are
   * only passing change no column of text, which can wrap.
   */
  study(sample: Sampled[], { isPassing = false } = {}): boolean {
    const cells = this.#cells;
    let isNews = false;
    cells.columns.forEach((_, at) => {
      if (isPassing && this.kinds[at] === 'text') return;
      const values = sample
        .map((each) => ({ ...each, text: asText(cells.valueAt(at, each.item, each.index)).trim() }))
        .filter(({ text }) => text);
      const old = this.kinds[at];
      const isSettled = (isPassing && old) || !values.length;
      const type = isSettled ? undefined : cells.typeAt(at);
      const kind = (this.kinds[at] = type?.kind ?? old);
      this.hasDoubt ||= type?.doubt === 'kind';
      isNews ||= kind !== old;
      values.sort((a, b) => a.text.length - b.text.length);
      const last =
        kind === 'text'
          ? Math.floor(values.length * TEXT_SHARE)
          : values.findLastIndex(
              ({ item, index }) => cells.textAt(at, item, index).length <= LONG_TEXT,
            );
      // A format may make a shorter value the longer text.
      for (const { item, index } of values.slice(Math.max(0, last - 8), last + 1)) {
        const text = cells.textAt(at, item, index);
        if (text.length <= (this.#widest[at]?.length ?? 0)) continue;
        this.#widest[at] = text;
        isNews = true;
      }
    });
    return isNews;
  }

  /** Measures these rows of cells, which must be laid out each at its own content's width. */
  measure(head: HTMLElement, rows: HTMLElement[]): void {
    const em = parseFloat(styleOf(head).fontSize);
    // An unseen row of the widest texts, which the author's styles reach as they do the others.
    const probe = rows[0]?.cloneNode() as HTMLElement | undefined;
    [...(rows[0]?.children ?? [])].forEach((cell, at) => {
      const { template, renderCell } = this.#cells.columns[at] ?? {};
      const isPlain = !template && !renderCell && !cell.querySelector(':not(a, [aria-expanded])');
      const copy = probe!.appendChild(cell.cloneNode() as Element);
      copy.removeAttribute('data-long');
      copy.textContent = isPlain ? (this.#widest[at] ?? '') : '';
    });
    rows[0]?.after(probe!);
    // Widths are rounded, and one that is a fraction short would wrap.
    const widthIn = (line: Element | undefined, at: number): number => {
      const cell = line?.children[at] as HTMLElement | undefined;
      return cell && !cell.hasAttribute('data-long') ? cell.offsetWidth + 1 : 0;
    };
    this.natural = this.#cells.columns.map(({ label }, at) => {
      // A label wraps between its words, so the longest word has to fit.
      const share = Math.max(
        1 / LABEL_LINES,
        ...label.split(' ').map(({ length }) => length / label.length || 0),
      );
      const whole = widthIn(head, at);
      return Math.max(
        this.natural[at] ?? 0,
        Math.min(whole, clamp(whole * share + 2 * em, LABEL_EM * em, 2 * LABEL_EM * em)),
        ...[...rows, probe].map((line) => widthIn(line, at)),
      );
    });
    probe?.remove();
  }

  /** `hidden` says which columns are left out, and `chosen` has the px that the user has given them. */
  sizesIn(
    room: number,
    host: Element,
    hidden: unknown[],
    chosen: (number | undefined)[],
  ): ColumnSize[] {
    const [em, rem] = [host, host.ownerDocument.documentElement].map((element) =>
      parseFloat(styleOf(element).fontSize),
    );
    return this.#cells.columns.map(({ width }, at) => {
      const wraps = (this.kinds[at] ?? 'text') === 'text';
      const whole = hidden[at] ? 0 : (this.natural[at] ?? 0);
      const natural = Math.min(whole, MAX_EM * em);
      const least = wraps ? Math.min(natural, WRAPPED_EM * em) : natural;
      return {
        natural,
        least,
        roomy: clamp(whole / TEXT_LINES, least, natural),
        fixed: hidden[at] ? 0 : (chosen[at] ?? widthInPx(width, { em, rem, room })),
      };
    });
  }
}
