import { GROUP, headerElement, rowElement } from './rows.js';

export function configure(list, { items, count, heavy, grouped }) {
  Object.assign(list, items ? { items } : { count }, { renderItem: (id) => rowElement(id, heavy) });
  if (grouped)
    Object.assign(list, { groupBy: (id) => Math.floor(id / GROUP), renderHeader: headerElement });
  return {
    scroller: () => list.scroller,
    scrollToIndex: (index) => list.scrollToIndex(index),
    prepend: (all) => (list.items = all),
  };
}

export function mount(stage, options, tag = 'sticky-infinite-list') {
  const list = document.createElement(tag);
  list.style.height = '100%';
  const handle = configure(list, options);
  stage.append(list);
  return handle;
}
