import type { PropertyValues } from 'lit';
import type { ListFeature, ListHandle } from '../../dom/list-handle.js';
import { ALL } from '../../model/order.js';
import type { ListStore } from '../../data/store.js';
import { ANY_CHANGE } from '../templates/templates.js';
import { structureOf, type Cells } from './cells.js';
import type { Column } from './column.js';
import { columnElementsOf, columnOf, fieldsIn } from './find-columns.js';

interface ColumnsOwner {
  /** Whether the columns that the data gives can sort it. */
  canSort(): boolean;
  createCells(columns: Column[]): Cells;
  /** The columns have changed, in their structure or their settings. */
  changed(cells: Cells): void;
}

/** Which columns a table has: its `<table-column>`s, or with none the fields of its data. */
export class TableColumns implements ListFeature {
  #host: HTMLElement & { count?: number };
  #list: ListHandle;
  #data: ListStore;
  #owner: ColumnsOwner;
  #cells?: Cells;
  #declared: Column[] = [];
  #fields: string[] = [];
  /** The items that the fields were taken from. */
  #items?: unknown;
  #structure = '';
  #settings = '';

  constructor(
    host: HTMLElement & { count?: number },
    list: ListHandle,
    data: ListStore,
    owner: ColumnsOwner,
  ) {
    this.#host = host;
    this.#list = list;
    this.#data = data;
    this.#owner = owner;
  }

  willUpdate(changed: PropertyValues, childrenChanged: boolean): void {
    if (childrenChanged) this.#readDeclared();
    if (changed.has('src') && this.#data.kind !== 'whole') this.#fields = [];
    const columns = this.#declared.length ? this.#declared : this.#ofData();

    const old = this.#cells?.columns;
    const structure = structureOf(columns);
    const settings = JSON.stringify(columns);
    const isOther = structure !== this.#structure;
    if (isOther) {
      this.#cells = this.#owner.createCells(columns);
      this.#list.revise({ replaceRows: true });
    } else {
      this.#cells!.columns = columns;
      if (columns.some(({ renderCell }, at) => renderCell !== old![at].renderCell))
        this.#list.revise({ refresh: [ALL] });
    }
    if (isOther || settings !== this.#settings || changed.has('resizeLabel'))
      this.#owner.changed(this.#cells!);
    this.#structure = structure;
    this.#settings = settings;
  }

  #readDeclared(): void {
    const elements = columnElementsOf(this.#host);
    this.#declared = elements.map(columnOf);
    for (const node of [
      ...elements,
      ...this.#declared.flatMap(({ template }) => template?.content ?? []),
    ])
      this.#list.watch(node, ANY_CHANGE);
  }

  #ofData(): Column[] {
    const { supply, kind } = this.#data;
    const { loaded } = supply;
    // The columns stay while there are no rows, and a page may lack a field that others have.
    if (loaded.length && loaded !== this.#items)
      this.#fields = fieldsIn(
        this.#host,
        (this.#items = loaded),
        kind === 'whole' ? [] : this.#fields,
      );
    const isCounted = kind === 'whole' && this.#host.count && !loaded.length;
    const canSort = this.#owner.canSort();
    return (isCounted && !this.#fields.length ? ['$item'] : this.#fields).map((field) => ({
      field,
      label: field === '$item' ? '' : field,
      sort: canSort && field !== '$item' && !field.startsWith('-') ? field : undefined,
    }));
  }
}
