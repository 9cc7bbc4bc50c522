import { createElement as h, memo } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { heightOf, phrasesOf } from './rows.js';

/** The same markup as `rowElement`. */
export const Row = memo(({ id, heavy }) =>
  heavy
    ? h(
        'div',
        { className: 'row', 'data-id': id },
        phrasesOf(id).map((phrase, key) => h('span', { key }, h('b', null, `${phrase} `))),
      )
    : h('div', { className: 'row', 'data-id': id, style: { height: heightOf(id) } }, `Row ${id}`),
);

/** Returns a function that renders an element at once. */
export function rendererFor(container) {
  const root = createRoot(container);
  return (element) => flushSync(() => root.render(element));
}
