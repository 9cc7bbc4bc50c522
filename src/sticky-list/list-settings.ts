import {
  callback,
  either,
  flag,
  fraction,
  oneOf,
  text,
  wholeNumber,
  type Converter,
} from '../core/element/converters.js';
import { setting } from '../core/element/setting.js';
import { StickyElement } from './headers/header-options.js';
import type { IndexRange } from './model/row-order.js';
import type { StickyState } from './model/sticky-geometry.js';
import type { Content } from './rows/content.js';

const array: Converter<unknown> = {
  accepts: 'an array',
  attribute: false,
  read: (value) => (Array.isArray(value) ? value : undefined),
};

const callbackOrField = either(callback, text);

const count = either(wholeNumber, {
  accepts: 'Infinity',
  read: (value) =>
    /^\s*infinity\s*$/i.test(String(typeof value === 'object' ? '' : value)) ? Infinity : undefined,
});

/** The attributes and properties of `<sticky-infinite-list>`. */
export class ListSettings<Item> extends StickyElement {
  /**
   * The rows' data. Assigning a new array keeps the row being read where it is.
   * @noAttribute
   */
  @setting(array) items: readonly Item[] | undefined = undefined;

  /** What identifies an item from one array to the next: a function, or a field name. By default, the item itself. */
  @setting(callbackOrField) keyOf: ((item: Item) => unknown) | string | undefined = undefined;

  /** Without `items`, the number of rows from index 0 up. Unset, they are endless. */
  @setting(count) count: number | undefined = undefined;

  /** `multi` adds the indices -1, -2 and so on. `single` means `forward`. */
  @setting(oneOf(['forward', 'multi'], { single: 'forward' }))
  direction: 'forward' | 'multi' = 'forward';

  /** The number of negative indices in a `multi` list. Unset, they are endless. */
  @setting(count) negativeCount: number | undefined = undefined;

  /** The URL of a JSON array or of JSON Lines, which becomes `items`. */
  @setting(text) src: string | undefined = undefined;

  /** Where the array is within the JSON, as in `data.results`. */
  @setting(text) itemsPath: string | undefined = undefined;

  /** Where index 0 first sits, from 0 to 1 of the viewport. */
  @setting(fraction) anchor: number = 0;

  /** Puts index 0 at the end edge, and later indices before it. */
  @setting(flag) reverse: boolean = false;

  /** Opens at the end, and stays there while rows arrive or grow, until the user scrolls away. */
  @setting(flag) follow: boolean = false;

  /** Renders a row as a Lit template, a Node or text. Without `items`, `item` is the index. */
  @setting(callback) renderItem: ((item: Item, index: number) => Content) | undefined = undefined;

  /** Renders a section's header from its first item, once for each mount. Null means no header. */
  @setting(callback) renderHeader: ((item: Item, index: number) => Content) | undefined = undefined;

  /** As `renderHeader`, but called again whenever the header's state changes. It wins over that. */
  @setting(callback)
  renderHeaderState: ((item: Item, state: StickyState<number>) => Content) | undefined = undefined;

  /** Renders what lies between the rows `index` and `index + 1`. */
  @setting(callback) renderDivider: ((index: number) => Content) | undefined = undefined;

  /** Neighbours with one key form a section: a function, or a field name. */
  @setting(callbackOrField)
  groupBy: ((item: Item, index: number) => unknown) | string | undefined = undefined;

  /** Gives the section around an index as `{ start, end }`, `end` excluded. It wins over `groupBy`. */
  @setting(callback) sectionOf: ((index: number) => IndexRange) | undefined = undefined;

  /** A click, Enter or Space on a header folds and unfolds its section. */
  @setting(flag) foldable: boolean = false;

  /** The host renders the rows that `range-change` names, as children with `data-index`. */
  @setting(flag) controlled: boolean = false;

  /** Saves the position under this name, and restores it on history navigation. */
  @setting(text) restoreKey: string | undefined = undefined;

  /** Lets the browser's find and text fragments reach rows that are not mounted. */
  @setting(flag) searchable: boolean = false;

  /** The text to search for an item. By default, what the template shows, or the item's values. */
  @setting(callback) textOf: ((item: Item) => string) | undefined = undefined;

  /** The rows' ARIA role. By default it follows the list's own `role`. */
  @setting(text) itemRole: string | undefined = undefined;
}
