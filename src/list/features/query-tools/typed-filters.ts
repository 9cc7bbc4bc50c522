import { unquote } from '../../../core/element/converters.js';
import type { Query } from '../../data/fetch/remote-query.js';
import { controlsIn } from '../../data/query/controls.js';
import type { Tool, ToolContext } from './context.js';
import { testsOf } from './item-tests.js';

/** `data-min`, `data-max`, `data-separator`, and filters that are date or number inputs. */
export const typedFilters = ({ element, store }: ToolContext): Tool => ({
  extend(controls) {
    const ranges = new Map<string, NonNullable<Query['ranges']>[string]>();
    for (const end of ['min', 'max'] as const)
      for (const { dataset, name, value } of controlsIn(
        element,
        `:is(input, select)[data-${end}]:enabled`,
      )) {
        if (!value) continue;
        const field = unquote(dataset[end]!);
        ranges.set(field, { ...ranges.get(field), [end]: value });
        if (name) controls.params.push([name, value]);
        else controls.unnamed.push(`a name on the range for "${field}"`);
      }
    if (ranges.size) controls.ranges = Object.fromEntries(ranges);
    controls.testOf = (query) => {
      const tests = testsOf(query, element, store.fields);
      return {
        id: tests.map(({ id }) => id).join(),
        passes: (item) => tests.every(({ passes }) => passes(item)),
      };
    };
  },
});
