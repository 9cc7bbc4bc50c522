import { guard } from '../../../core/element/report.js';
import type { Contents } from '../../dom/content.js';
import type { Mounted, Previous } from '../../dom/row.js';
import { setText } from '../../dom/set-text.js';
import { asText, itemFieldReader } from '../../data/fields/field.js';
import type { FieldCache } from '../../data/fields/field-cache.js';
import { typeOf, type FieldType } from '../../data/fields/field-type.js';
import { readsFields, type FieldUse } from '../../data/fields/field-names.js';
import { lateFormat } from '../../data/fields/late-formats.js';
import { fingerprintOf } from '../templates/fingerprint.js';
import type { BoundTemplate } from '../templates/template-binding.js';
import type { ItemTemplate, Templates } from '../templates/templates.js';
import { declaredKindOf, type Column } from './column.js';

/** No number or date is longer. Such text wraps, and does not decide its column's width. */
export const LONG_TEXT = 36;

/** How one column's cells get their content. */
interface Filling {
  read(item: unknown, index: number): unknown;
  format(value: unknown): string;
  template?: BoundTemplate;
}

/** The settings that cells are built from. If one of them changes, the rows are rebuilt. */
export const structureOf = (columns: Column[]): string =>
  JSON.stringify(
    columns.map(({ field, type, format, template, renderCell }) => [
      field,
      type,
      format,
      fingerprintOf(template),
      Boolean(renderCell),
    ]),
  );

/** Fills a table's rows with a cell for each column. */
export class Cells implements ItemTemplate {
  /** Replaced by others of the same structure as their other settings change. */
  columns: Column[];
  readonly fieldUses: FieldUse[];
  readonly hasFormats: boolean;
  readonly readsFields: boolean;

  #host: Element;
  #contents: Contents;
  #fields: FieldCache;
  #fillings: Filling[];
  #addCells: (row: HTMLElement) => void;
  #filled = new WeakSet<Element>();

  /** `addCells` gives a row its empty cells. */
  constructor(
    host: Element,
    columns: Column[],
    owner: {
      contents: Contents;
      values: FieldCache;
      templates: Templates;
      addCells(row: HTMLElement): void;
    },
  ) {
    this.columns = columns;
    this.#host = host;
    this.#contents = owner.contents;
    this.#fields = owner.values;
    this.#addCells = owner.addCells;
    this.#fillings = columns.map(({ field, format, template }) => ({
      read: field ? itemFieldReader(field) : () => undefined,
      format: format && format !== 'link' ? lateFormat(format, field ?? '', owner.values) : asText,
      template: template && owner.templates.bind(template),
    }));
    const templates = this.#fillings.flatMap(({ template }) => template ?? []);
    this.fieldUses = [
      ...columns.flatMap(({ field }) => (field ? { user: '<table-column>', field } : [])),
      ...templates.flatMap(({ fieldUses }) => fieldUses),
    ];
    this.hasFormats =
      this.#fillings.some(({ format }) => format !== asText) ||
      templates.some(({ hasFormats }) => hasFormats);
    this.readsFields = !this.fieldUses.length || readsFields(this.fieldUses);
  }

  render(row: HTMLElement, item: unknown, index: number, again?: [Mounted, Previous]): void {
    if (!this.#filled.has(row)) this.#addCells(row);
    this.#filled.add(row);
    let cell = row.firstChild as HTMLElement;
    for (let at = 0; at < this.columns.length; at++, cell = cell.nextSibling as HTMLElement)
      if (!again || !this.#contents.isCurrent(cell, ...again, this.columns[at].renderCell))
        this.fill(cell, at, item, index);
  }

  fill(cell: HTMLElement, at: number, item: unknown, index: number): void {
    const { renderCell } = this.columns[at];
    const { read, format, template } = this.#fillings[at];
    if (renderCell) {
      const content = guard(this.#host, 'renderCell', () => renderCell(item as never, index));
      this.#contents.set(cell, content);
    } else if (template) template.render(cell, item, index);
    else {
      const text = format(read(item, index));
      setText(cell, text);
      cell.toggleAttribute('data-long', text.length > LONG_TEXT || text.includes('\n'));
    }
  }

  forget(row: HTMLElement): void {
    if (this.#filled.delete(row) && this.columns.some(({ renderCell }) => renderCell))
      for (const cell of row.children) this.#contents.release(cell);
  }

  typeAt(at: number): Pick<FieldType, 'kind' | 'doubt'> {
    const column = this.columns[at];
    const kind = declaredKindOf(column) ?? (column.format ? 'text' : undefined);
    return kind ? { kind } : typeOf(column.field!, this.#fields);
  }

  valueAt(at: number, item: unknown, index: number): unknown {
    return this.#fillings[at].read(item, index);
  }

  /** What a cell would show. For one that a function renders, that is taken to be its field. */
  textAt(at: number, item: unknown, index: number): string {
    const { read, format, template } = this.#fillings[at];
    return template?.textOf(item, index) ?? format(read(item, index));
  }

  textOf(item: unknown, index: number): string {
    return this.columns.map((_, at) => this.textAt(at, item, index)).join('\n');
  }
}
