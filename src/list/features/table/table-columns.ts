import type { PropertyValues } from 'lit';
import { labelOf } from '../../../core/words/label.js';
import { warn } from '../../../core/element/report.js';
import type { ListFeature, ListHandle } from '../../dom/list-handle.js';
import { ALL } from '../../model/order.js';
import type { ListStore } from '../../data/store.js';
import { ANY_CHANGE } from '../templates/templates.js';
import { structureOf, type Cells } from './cells.js';
import { declaredKindOf, type Column } from './column.js';
import { DataFields, WHOLE_ITEM } from './data-fields.js';
import { columnElementsOf, columnOf } from './find-columns.js';

/** Every cell of a mounted row is in the page. */
const MAX_COLUMNS = 200;

type Host = HTMLElement & { count?: number; resizeLabel: string; narrow: string };

interface ColumnsOwner {
  /** Whether the columns that the data gives can sort it. */
  canSort(): boolean;
  createCells(columns: Column[]): Cells;
  /** The columns have changed, in their structure or their settings. */
  changed(cells: Cells): void;
}

/** Which columns a table has: its `<table-column>`s, or with none the fields of its data. */
export class TableColumns implements ListFeature {
  #host: Host;
  #list: ListHandle;
  #data: ListStore;
  #owner: ColumnsOwner;
  #cells?: Cells;
  #declared?: Column[];
  #found = new DataFields();
  #structure = '';
  #settings = '';

  constructor(host: Host, list: ListHandle, data: ListStore, owner: ColumnsOwner) {
    this.#host = host;
    this.#list = list;
    this.#data = data;
    this.#owner = owner;
  }

  willUpdate(changed: PropertyValues, childrenChanged: boolean): void {
    if (childrenChanged) this.#readDeclared();
    if (changed.has('src') && this.#data.kind !== 'whole') this.#found.clear();
    const columns = this.#declared ?? this.#ofData();

    const old = this.#cells?.columns;
    const structure = structureOf(columns);
    const settings = JSON.stringify([
      columns,
      labelOf(this.#host, 'resizeLabel'),
      this.#host.narrow,
    ]);
    const isOther = structure !== this.#structure;
    if (isOther) {
      this.#data.fields.declaredTypes = new Map(
        columns.flatMap((column) => {
          const kind = declaredKindOf(column);
          return kind ? [[column.field, kind]] : [];
        }),
      );
      this.#cells = this.#owner.createCells(columns);
      this.#list.revise({ replaceRows: true });
    } else {
      this.#cells!.columns = columns;
      if (columns.some(({ renderCell }, at) => renderCell !== old![at].renderCell))
        this.#list.revise({ refresh: [ALL] });
    }
    if (isOther || settings !== this.#settings) this.#owner.changed(this.#cells!);
    this.#structure = structure;
    this.#settings = settings;
  }

  #readDeclared(): void {
    const elements = columnElementsOf(this.#host);
    const columns = elements.filter(({ hidden }) => !hidden).map(columnOf);
    this.#declared = elements.length ? columns : undefined;
    for (const node of [...elements, ...columns.flatMap(({ template }) => template?.content ?? [])])
      this.#list.watch(node, ANY_CHANGE);
  }

  #ofData(): Column[] {
    const { supply, kind } = this.#data;
    const { loaded } = supply;
    // The columns stay while there are no rows, and a page may lack a field that others have.
    if (loaded.length) this.#found.read(loaded, kind !== 'whole');
    const { fields } = this.#found;
    if (kind === 'whole' && this.#host.count && !fields.length) fields.push(WHOLE_ITEM);
    if (fields.length > MAX_COLUMNS)
      warn(
        this.#host,
        `only ${MAX_COLUMNS} of the data's ${fields.length} fields show. Name the columns.`,
      );
    const canSort = this.#owner.canSort();
    return fields.slice(0, MAX_COLUMNS).map((field) => ({
      field,
      label: field.replace(/^\$item\.?/, ''),
      sort: canSort && field !== WHOLE_ITEM ? field : undefined,
    }));
  }
}
