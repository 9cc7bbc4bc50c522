import { readerOf } from '../data/fields/field.js';
import { contains } from '../model/order.js';
import { arraySource, MISSING } from '../model/item-source.js';
import type { Selection } from './selection.js';
import type { View } from './view.js';

/** In an array they come in its order, and include those that a query hides. */
export function selectedItemsOf({ host, list }: View, selection: Selection): unknown[] {
  const { items, range, itemAt } = list.content.source;
  if (items) {
    const all = host.items ?? items;
    const { keyAt } = arraySource(all, readerOf(host, 'keyOf', host.keyOf));
    return all.filter((_, index) => selection.rows.has({ key: keyAt(index) }));
  }
  return selection.entries.flatMap(({ key, item = MISSING }) => {
    const found = selection.isIndexed && contains(range, Number(key)) ? itemAt(Number(key)) : item;
    return found === MISSING ? [] : [found];
  });
}
