import { cellRoleOf, writeAttribute } from '../../dom/semantics.js';
import type { ListFeature, ListHandle } from '../../dom/list-handle.js';
import type { RowTemplate } from '../../dom/rendered-rows.js';
import type { ListContent, Mounted, Row } from '../../dom/row.js';
import { MISSING, sizeOf } from '../../model/item-source.js';
import { giveLook, type Look } from './cell-look.js';
import type { Cells } from './cells.js';

/** On a row, a cell or a header that a host renders, it has the table fill that. */
const AUTO = 'data-auto';

type Host = HTMLElement & { controlled: boolean; reverse: boolean; renderDivider?: unknown };

/** What was last written to a row. */
interface Stamp {
  looks?: Look[];
  cells?: number;
  rank?: number;
  isBusy?: boolean;
  filled?: Pick<Mounted, 'item' | 'index'> & { content: ListContent };
}

/** Makes rows and their children a table's rows and cells, whoever has rendered them. */
export class TableRows implements ListFeature {
  cells!: Cells;

  #host: Host;
  #list: ListHandle;
  #headerFor: (level: number) => RowTemplate | undefined;
  #looks: Look[] = [];
  #cellRole = 'cell';
  #blank: DocumentFragment;
  #stamps = new WeakMap<Element, Stamp>();

  constructor(host: Host, list: ListHandle, headerFor: (level: number) => RowTemplate | undefined) {
    this.#host = host;
    this.#list = list;
    this.#headerFor = headerFor;
    this.#blank = host.ownerDocument.createDocumentFragment();
  }

  /** The parents of the cells of the window's rows that show an item. */
  get filled(): HTMLElement[] {
    return this.#list.layout.rows.flatMap((row) => (!row.pending && this.lineOf(row)) || []);
  }

  /** The parent of a row's cells. With dividers, that lies within its box. */
  lineOf({ element }: Mounted): HTMLElement | undefined {
    const { controlled, renderDivider } = this.#host;
    return element && renderDivider && !controlled ? (element.firstChild as HTMLElement) : element;
  }

  describeAs(looks: Look[]): void {
    this.#looks = looks;
    this.#blank.replaceChildren(...looks.map(() => this.#host.ownerDocument.createElement('div')));
    this.#describeCells(this.#blank);
  }

  /** Cloning cells that already have their attributes is the cheapest way to make new ones. */
  addCells(line: HTMLElement): void {
    line.replaceChildren(this.#blank.cloneNode(true));
    Object.assign(this.#stampOf(line), { looks: this.#looks, cells: this.#looks.length });
  }

  updated(): void {
    const { source } = this.#list.content;
    const count = source.growth ? Infinity : sizeOf(source);
    writeAttribute(this.#host, 'aria-rowcount', count < Infinity ? count + 1 : -1);
    writeAttribute(this.#host, 'aria-colcount', this.#looks.length || undefined);
  }

  arranged(rows: readonly Row[]): void {
    if (this.#cellRole !== (this.#cellRole = cellRoleOf(this.#host)))
      this.describeAs([...this.#looks]);
    const { reverse, controlled } = this.#host;
    const { start, end } = this.#list.layout.content.source.range;
    if (controlled) this.#fillForHost();
    for (const row of rows) {
      const line = this.lineOf(row);
      if (!line) continue;
      const stamp = this.#stampOf(line);
      // The head is the first row.
      const rank = 1 + (reverse ? end - row.index : row.index - start + 1);
      if (stamp.rank === undefined) {
        line.role = 'row';
        line.toggleAttribute('data-table-row', true);
      }
      if (rank !== stamp.rank)
        writeAttribute(line, 'aria-rowindex', (stamp.rank = rank) < Infinity ? rank : undefined);
      const isBusy = row.item === MISSING;
      if (isBusy !== Boolean(stamp.isBusy)) {
        writeAttribute(line, 'aria-busy', (stamp.isBusy = isBusy) || undefined);
        if (isBusy) stamp.looks = undefined;
      }
      const cells = line.childElementCount;
      if (isBusy || (stamp.looks === this.#looks && stamp.cells === cells)) continue;
      Object.assign(stamp, { looks: this.#looks, cells });
      this.#describeCells(line);
    }
  }

  #describeCells({ children }: ParentNode): void {
    this.#looks.slice(0, children.length).forEach((look, at) => {
      const cell = children[at] as HTMLElement;
      if (/^(cell|gridcell|)$/.test(cell.role ?? '')) cell.role = this.#cellRole;
      giveLook(cell, look, at);
    });
  }

  #fillForHost(): void {
    const { content } = this.#list.layout;
    for (const { element, item, index, level } of this.#list.mounted) {
      if (!element || item === MISSING) continue;
      const stamp = this.#stampOf(element);
      const { filled, looks } = stamp;
      const isCurrent =
        filled?.content === content && filled.index === index && filled.item === item;
      if (isCurrent && (level || looks === this.#looks)) continue;
      stamp.filled = { content, item, index };
      if (element.hasAttribute(AUTO))
        (level ? this.#headerFor(level) : this.cells)?.render(element, item, index);
      else if (!level)
        [...element.children].slice(0, this.#looks.length).forEach((cell, at) => {
          if (cell.hasAttribute(AUTO)) this.cells.fill(cell as HTMLElement, at, item, index);
        });
    }
  }

  #stampOf(line: Element): Stamp {
    return this.#stamps.get(line) ?? this.#stamps.set(line, {}).get(line)!;
  }
}
