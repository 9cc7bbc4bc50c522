import { warn } from '../../core/element/report.js';
import { itemFieldReader } from '../data/fields/field.js';
import type { ListFeature } from '../dom/list-handle.js';
import type { StickyContext } from './context.js';

/** Has the data checked once it has come, if the list has keys or names a field that no item has. */
export function diagnostics({ host, store }: StickyContext): ListFeature {
  let checked = '';
  let checkedItems: unknown;
  const feature = {
    busy: false,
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
      const missing = fieldUses.filter(({ field }) => {
        const read = itemFieldReader(field);
        return field && items.every((item, index) => read(item, index) === undefined);
      });
      if (!missing.length && !store.host.keyOf && !store.host.groupBy) return;
      // Stay busy, so that `layoutComplete` resolves only after the warning.
      feature.busy = missing.length > 0;
      import('./data-checks.js')
        .then(({ checkData }) => checkData(host, missing))
        .catch(() =>
          missing.forEach(
            ({ field, isOptional }) => isOptional || warn(host, `no item has "${field}".`),
          ),
        )
        .then(() => (feature.busy = false));
    },
  };
  return feature;
}
