import '../../dist/list/elements/sticky-infinite-grid.define.js';
import { TILE, tileElement } from '../page/cells.js';

export function mount(stage, { items, count }) {
  const grid = document.createElement('sticky-infinite-grid');
  grid.style.height = '100%';
  Object.assign(grid, items ? { items } : { count }, {
    minItemSize: TILE.width,
    renderItem: tileElement,
  });
  stage.append(grid);
  return { scroller: () => grid, scrollToIndex: (index) => grid.scrollToIndex(index) };
}
