import { createElement as h, createRef, memo } from 'react';
import { TableVirtuoso } from 'react-virtuoso';
import { cellClass, cellText, COLUMNS } from '../page/cells.js';
import { rendererFor } from '../page/react-rows.js';

const Cells = memo(({ id }) =>
  COLUMNS.map((key) =>
    h(
      'td',
      {
        key,
        className: key ? cellClass(key) : `row ${cellClass(key)}`,
        'data-id': key ? undefined : id,
      },
      cellText(id, key),
    ),
  ),
);
const head = () =>
  h(
    'tr',
    null,
    COLUMNS.map((key) => h('th', { key, className: `${cellClass(key)} label` }, `C${key}`)),
  );

export function mount(stage, { items }) {
  const ref = createRef();
  rendererFor(stage)(
    h(TableVirtuoso, {
      ref,
      data: items,
      fixedHeaderContent: head,
      itemContent: (_, id) => h(Cells, { id }),
    }),
  );
  return {
    scroller: () => stage.firstChild,
    scrollToIndex: (index) => ref.current.scrollToIndex(index),
  };
}
