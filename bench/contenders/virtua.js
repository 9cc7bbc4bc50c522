import { createElement as h, createRef } from 'react';
import { VList } from 'virtua';
import { rendererFor, Row } from '../page/react-rows.js';

export function mount(stage, { items, heavy }) {
  const ref = createRef();
  const render = rendererFor(stage);
  const row = (id) => h(Row, { key: id, id, heavy });
  render(h(VList, { ref, data: items }, row));
  return {
    scroller: () => stage.firstChild,
    scrollToIndex: (index) => ref.current.scrollToIndex(index),
    prepend: (data) => render(h(VList, { ref, data, shift: true }, row)),
  };
}
