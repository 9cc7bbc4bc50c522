import {
  callback,
  either,
  flag,
  fraction,
  length,
  oneOf,
  text,
  wholeNumber,
  type Converter,
} from '../../core/element/converters.js';
import { ScrollworkElement } from '../../core/element/element.js';
import { setting } from '../../core/element/setting.js';
import type { Content } from '../dom/content.js';

const array: Converter<unknown> = {
  accepts: 'an array',
  attribute: false,
  read: (value) => (Array.isArray(value) ? value : undefined),
};

export const callbackOrField = either(callback, text);

const count = either(wholeNumber, {
  accepts: 'Infinity',
  read: (value) =>
    /^\s*infinity\s*$/i.test(String(typeof value === 'object' ? '' : value)) ? Infinity : undefined,
});

/** The attributes and properties of every list. */
export class ListSettings<Item> extends ScrollworkElement {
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

  /** The direction of scrolling. */
  @setting(oneOf(['vertical', 'horizontal'])) axis: 'vertical' | 'horizontal' = 'vertical';

  /** Where index 0 first sits, from 0 to 1 of the viewport. */
  @setting(fraction) anchor: number = 0;

  /** Puts index 0 at the end edge, and later indices before it. */
  @setting(flag) reverse: boolean = false;

  /** The px of rows to keep mounted beyond each side of the viewport. Unset, it follows the speed. */
  @setting(length) overscan: number | undefined = undefined;

  /** The id of the scroller to work in, instead of the nearest. */
  @setting(text) for: string | undefined = undefined;

  /** Renders a row as a Lit template, a Node or text. Without `items`, `item` is the index. */
  @setting(callback) renderItem: ((item: Item, index: number) => Content) | undefined = undefined;

  /** The rows' ARIA role. By default it follows the list's own `role`. */
  @setting(text) itemRole: string | undefined = undefined;
}
