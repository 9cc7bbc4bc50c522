import '@lit-labs/virtualizer';
import { grid } from '@lit-labs/virtualizer/layouts/grid.js';
import { html } from 'lit';
import { TILE } from '../page/cells.js';

export function mount(stage, { items }) {
  const list = document.createElement('lit-virtualizer');
  const itemSize = { width: `${TILE.width}px`, height: `${TILE.height}px` };
  Object.assign(list, {
    scroller: true,
    items,
    layout: grid({ itemSize, gap: '0px', padding: '0px', flex: { preserve: 'height' } }),
    renderItem: (id) => html`<div class="row tile" data-id=${id}>Tile ${id}</div>`,
    keyFunction: (id) => id,
  });
  list.style.height = '100%';
  stage.append(list);
  return {
    scroller: () => list,
    scrollToIndex: (index) => list.element(index).scrollIntoView({ block: 'start' }),
  };
}
