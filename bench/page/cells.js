// The grid's cells and the table's columns that every contender shows.

export const TILE = { width: 150, height: 96 };

export function tileElement(id) {
  const tile = Object.assign(document.createElement('div'), {
    className: 'row tile',
    textContent: `Tile ${id}`,
  });
  tile.dataset.id = id;
  return tile;
}

export const COLUMNS = Array.from({ length: 12 }, (_, at) => at);
export const PINNED = 2;
export const COLUMN_WIDTH = 100;
export const ROW_HEIGHT = 37;

export const cellText = (id, column) => (column ? String((id * column) % 9973) : `R${id % 1e6}`);

export const cellClass = (column) => (column < PINNED ? `cell pinned-${column}` : 'cell');

const blank = Object.assign(document.createElement('div'), { className: 'row cells' });
blank.innerHTML = COLUMNS.map((column) => `<div class="${cellClass(column)}"></div>`).join('');

export function tableRowElement(id) {
  const row = blank.cloneNode(true);
  row.dataset.id = id;
  for (const column of COLUMNS) row.children[column].textContent = cellText(id, column);
  return row;
}
