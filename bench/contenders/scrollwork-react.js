import { createElement as h, createRef } from 'react';
import { StickyList } from '../../dist/adapters/react.js';
import { rendererFor, Row } from '../page/react-rows.js';

export function mount(stage, { items, heavy }) {
  const ref = createRef();
  const render = rendererFor(stage);
  const renderItem = (id) => h(Row, { id, heavy });
  const show = (data) =>
    render(h(StickyList, { ref, items: data, renderItem, style: { height: '100%' } }));
  show(items);
  return {
    scroller: () => ref.current.scroller,
    scrollToIndex: (index) => ref.current.scrollToIndex(index),
    prepend: show,
  };
}
