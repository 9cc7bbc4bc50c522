import { createElement as h, createRef } from 'react';
import { GroupedVirtuoso, Virtuoso } from 'react-virtuoso';
import { rendererFor, Row } from '../page/react-rows.js';
import { GROUP } from '../page/rows.js';

/** It numbers rows from here, so that prepended ones stay positive. */
const FIRST = 1000;

export function mount(stage, { items, heavy, grouped }) {
  const ref = createRef();
  const render = rendererFor(stage);
  const plain = {
    ref,
    itemContent: (_, id) => h(Row, { id, heavy }),
    computeItemKey: (_, id) => id,
  };
  render(
    grouped
      ? h(GroupedVirtuoso, {
          ref,
          groupCounts: Array(items.length / GROUP).fill(GROUP),
          groupContent: (group) => h('div', { className: 'header' }, `From ${group * GROUP}`),
          itemContent: (index) => h(Row, { id: items[index], heavy }),
        })
      : h(Virtuoso, { ...plain, data: items, firstItemIndex: FIRST }),
  );
  return {
    scroller: () => stage.firstChild,
    scrollToIndex: (index) => ref.current.scrollToIndex(index),
    prepend: (data, added) =>
      render(h(Virtuoso, { ...plain, data, firstItemIndex: FIRST - added })),
  };
}
