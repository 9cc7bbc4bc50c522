// Makes the rows of a `<table>`, `<ul>` or `<ol>` within a list the list's items, with their markup.
import { listen } from '../../core/element/events.js';
import { tidyText } from '../data/fields/field.js';
import { Records } from '../data/readers/records.js';
import { LIST_PORT, type ListPort } from '../dom/list-port.js';

type Host = HTMLElement & {
  [LIST_PORT]: ListPort;
  items?: unknown[];
  renderItem?: unknown;
  textOf?: unknown;
};
type Column = HTMLElement & { renderCell?: unknown };

/** Marks the columns and the notes that are made here, which a copy of the page would have twice. */
const MADE = 'data-from-page';
const SOURCE = ':scope > :is(table, ul, ol):not([slot])';

const textOf = (element: Element): string => tidyText(element.textContent!);
const valueOf = (cell?: HTMLElement): string => cell?.dataset.value ?? (cell ? textOf(cell) : '');

/** The original stays in the page, so the copy has no ids. */
function copyOf<T extends Element>(original: T): T {
  const copy = original.cloneNode(true) as T;
  for (const element of [copy, ...copy.querySelectorAll('[id]')]) element.removeAttribute('id');
  return copy;
}

function contentOf(cell?: Element): DocumentFragment {
  const content = new DocumentFragment();
  content.append(...(cell ? copyOf(cell).childNodes : []));
  return content;
}

/** Each row's cells by column. One that spans rows is in each of them, and one that spans columns in the first. */
function gridOf(rows: HTMLTableRowElement[]): (HTMLTableCellElement | undefined)[][] {
  const grid = rows.map((): (HTMLTableCellElement | null)[] => []);
  rows.forEach((row, y) => {
    let x = 0;
    for (const cell of row.cells) {
      while (grid[y][x] !== undefined) x++;
      for (const line of grid.slice(y, y + (cell.rowSpan || rows.length)))
        for (let span = 0; span < cell.colSpan; span++) line[x + span] = span ? null : cell;
    }
  });
  return grid.map((line) => Array.from(line, (cell) => cell ?? undefined));
}

/** Gives the list its items now, and again whenever the markup changes. */
export function pageItems(element: Element): {
  connect(signal: AbortSignal): void;
  willUpdate(_: unknown, childrenChanged: boolean): void;
} {
  const host = element as Host;
  const list = host[LIST_PORT];
  const cellsOf = new WeakMap<object, Map<string, HTMLElement | undefined>>();
  const cellIn = (item: object, field: string): HTMLElement | undefined =>
    cellsOf.get(item)?.get(field);
  const isTable = 'hasCells' in host;
  const hasOwnRows = Boolean(host.renderItem || host.querySelector(':scope > template[data-item]'));
  let markup: string | undefined;

  function addMade(tag: string, attributes: Record<string, string>, ...children: Node[]): void {
    const made = host.appendChild(host.ownerDocument.createElement(tag));
    for (const [name, value] of Object.entries({ [MADE]: '', ...attributes }))
      made.setAttribute(name, value);
    made.append(...children);
  }

  function readTable(table: HTMLTableElement): unknown[] {
    const rows = [...table.rows].filter(({ parentElement }) => parentElement !== table.tFoot);
    const grid = gridOf(rows);
    const isHead = (row: HTMLTableRowElement): boolean =>
      row.parentElement === table.tHead || !row.querySelector(':scope > td');
    const headRows = table.tHead?.rows.length ?? Number(rows.length > 0 && isHead(rows[0]));
    const width = grid.reduce((most, { length }) => Math.max(most, length), 0);
    const labels = Array.from({ length: width }, (_, x) => {
      const cell = grid[headRows - 1]?.[x];
      return cell ? textOf(cell) : '';
    });
    const records = new Records(labels);
    for (const cells of grid.slice(headRows)) {
      const count = records.items.length;
      // A cell that holds only a picture still makes its row a row.
      records.add(cells.map((cell) => valueOf(cell) || (cell?.firstElementChild ? null : '')));
      if (records.items.length > count)
        cellsOf.set(
          records.items.at(-1) as object,
          new Map(records.names.map((name, x) => [name, cells[x]])),
        );
    }

    if (table.caption) {
      host.ariaLabel ??= textOf(table.caption);
      addMade('p', { slot: 'before' }, contentOf(table.caption));
    }
    for (const row of table.tFoot?.rows ?? [])
      addMade(
        'p',
        { slot: 'after' },
        ...[...row.cells].flatMap((cell) => [contentOf(cell), new Text(' ')]),
      );
    if (isTable && !host.querySelector(':scope > table-column'))
      records.names.forEach((name, x) =>
        addMade('table-column', {
          field: name.replace(/^[$-]/, '$item.$&'),
          label: labels[x],
          sortable: '',
        }),
      );
    for (const column of host.querySelectorAll<Column>(
      ':scope > table-column[field]:not([format], :has(template))',
    )) {
      const field = column.getAttribute('field')!.replace(/^\$item\./, '');
      if (records.names.includes(field))
        column.renderCell ??= (item: object) => contentOf(cellIn(item, field));
    }
    return records.items;
  }

  const readList = (source: Element): unknown[] =>
    [...source.querySelectorAll<HTMLElement>(':scope > li')].map((row) => {
      const item = { text: valueOf(row), ...row.dataset };
      cellsOf.set(item, new Map([['text', row]]));
      return item;
    });

  const shownCells = (item: object): HTMLElement[] =>
    [...(cellsOf.get(item)?.values() ?? [])].filter((cell) => cell !== undefined);
  host.textOf ??= (item: object) => shownCells(item).map(textOf).join('\n');
  if (!isTable && !hasOwnRows)
    host.renderItem = (item: object) => {
      const row = host.ownerDocument.createElement('div');
      row.append(
        ...shownCells(item).flatMap((cell, at) => (at ? [' ', contentOf(cell)] : contentOf(cell))),
      );
      return row;
    };

  function read(): void {
    const source = host.querySelector(SOURCE);
    if (!source) return;
    list.watch(source, { subtree: true, childList: true, attributes: true, characterData: true });
    // A long table is read once, when the parser has finished with it.
    const isParsing = host.ownerDocument.readyState === 'loading' && markup !== undefined;
    if (isParsing || markup === (markup = source.innerHTML)) return;
    for (const made of host.querySelectorAll(`:scope > [${MADE}]`)) made.remove();
    host.items = source.matches('table') ? readTable(source as HTMLTableElement) : readList(source);
  }

  read();
  return {
    connect: (signal) => listen(host.ownerDocument, 'DOMContentLoaded', read, signal),
    willUpdate: (_, childrenChanged) => void (childrenChanged && read()),
  };
}
