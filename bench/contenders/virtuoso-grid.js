import { createElement as h, createRef, memo } from 'react';
import { VirtuosoGrid } from 'react-virtuoso';
import { rendererFor } from '../page/react-rows.js';

const Tile = memo(({ id }) => h('div', { className: 'row tile', 'data-id': id }, `Tile ${id}`));

export function mount(stage, { items }) {
  const ref = createRef();
  rendererFor(stage)(
    h(VirtuosoGrid, {
      ref,
      data: items,
      listClassName: 'tiles',
      itemContent: (_, id) => h(Tile, { id }),
    }),
  );
  return {
    scroller: () => stage.firstChild,
    scrollToIndex: (index) => ref.current.scrollToIndex(index),
  };
}
