import { warn } from '../../core/element/report.js';
import { checkField } from '../data/fields/field-names.js';
import type { ListFeature } from '../dom/list-handle.js';
import type { StickyContext } from './context.js';

/** Warns of a field that a setting, a template or the query names, and that no item has. */
export function diagnostics({ host, store }: StickyContext): ListFeature {
  let checked = '';
  let checkedItems: unknown;
  return {
    updated() {
      const query = host.closest('list-query:defined');
      if (query && !('queryComplete' in query))
        warn(
          host,
          'its <list-query> is of another release of Scrollwork. Load both from one release.',
        );
      if (store.supply.state !== 'idle' || !store.items.length) return;
      const { items, fieldUses, kind } = store;
      // Each reading of a cache of ranges gives a new array.
      const version = kind === 'ranges' || items;
      const uses = JSON.stringify(fieldUses);
      if (version === checkedItems && uses === checked) return;
      [checkedItems, checked] = [version, uses];
      for (const use of fieldUses) checkField(use, items, store.fields);
    },
  };
}
