import {
  callback,
  either,
  flag,
  length,
  oneOf,
  text,
  wholeNumber,
  type Converter,
} from '../../core/element/converters.js';
import { setting } from '../../core/element/setting.js';
import { InfiniteList } from './infinite-list.js';
import { callbackOrField } from './list-settings.js';
import type { Content } from '../dom/content.js';
import type { IndexRange } from '../model/order.js';
import type { StickyState } from '../model/sticky-geometry.js';
import type { GroupKey } from '../data/fields/group-by.js';
import type { RangeRequest, RangeResult } from '../data/fetch/range-fetcher.js';

const levels: Converter<unknown[]> = {
  accepts: 'an array of those',
  read: (value) =>
    Array.isArray(value) && value.every((level) => callbackOrField.read(level)) ? value : undefined,
};

/** The attributes and properties that the features of `<sticky-infinite-list>` add. */
export class StickyListSettings<Item> extends InfiniteList<Item> {
  /** The URL of JSON, JSON Lines, CSV, TSV or an `.xlsx` workbook, which becomes `items` as it arrives. */
  @setting(text) src: string | undefined = undefined;

  /** A function like `fetch`, which makes every request of `src`. It can add headers or credentials. */
  @setting(callback)
  fetcher: ((url: string, init: RequestInit) => Response | PromiseLike<Response>) | undefined =
    undefined;

  /** The encoding of `src`, such as `shift_jis`. It wins over everything but a byte order mark. */
  @setting(text) encoding: string | undefined = undefined;

  /** The line of a spreadsheet that has the column names, counted from 1, or 0 for none. Unset, it is guessed. */
  @setting(wholeNumber) headerRow: number | undefined = undefined;

  /** How many of a spreadsheet's last rows to leave out. Unset, notes below the rows are left out. */
  @setting(wholeNumber) footerRows: number | undefined = undefined;

  /** The name, or the number from 1, of the sheet to read from an `.xlsx` file. Unset, it is the first. */
  @setting(text) sheet: string | undefined = undefined;

  /** Where the array is within the JSON, as in `data.results`. */
  @setting(text) itemsPath: string | undefined = undefined;

  /** Where a JSON reply names its next page, as in `links.next`. A `Link` header needs nothing. */
  @setting(text) nextPath: string | undefined = undefined;

  /** Where a JSON reply gives the number of all items. The usual headers need nothing. */
  @setting(text) totalPath: string | undefined = undefined;

  /** Loads `src` by ranges, with the first item's index in this parameter. */
  @setting(text) offsetParam: string | undefined = undefined;

  /** Loads `src` by ranges, with the page's number in this parameter. With `next-path`, it takes a cursor. */
  @setting(text) pageParam: string | undefined = undefined;

  /** The number of the first page, for `page-param`. */
  @setting(wholeNumber) firstPage: number = 1;

  /** The parameter for how many items a range has. */
  @setting(text) limitParam: string | undefined = undefined;

  /** How many items a range has. */
  @setting(wholeNumber) pageSize: number = 50;

  /** Gives the items from `start` up to `end`, or `{ items, total }`, or a promise of either. */
  @setting(callback)
  loadRange:
    ((request: RangeRequest) => RangeResult<Item> | PromiseLike<RangeResult<Item>>) | undefined =
    undefined;

  /** Renders a row whose item has not come. */
  @setting(callback) renderPlaceholder: ((index: number) => Content) | undefined = undefined;

  /** Opens at the end, and stays there while rows arrive or grow, until the user scrolls away. */
  @setting(flag) follow: boolean = false;

  /** Rows in view slide when they move, and fade when they come or go. */
  @setting(flag) animateChanges: boolean = false;

  /** While the list is at its very start, it shows the rows that are put before its first. */
  @setting(flag) stayAtStart: boolean = false;

  /** Renders a section's header from its first item, once for each mount. Null means no header. */
  @setting(callback) renderHeader:
    ((item: Item, index: number, level: number) => Content) | undefined = undefined;

  /** As `renderHeader`, but called again whenever the header's state changes. It wins over that. */
  @setting(callback)
  renderHeaderState:
    ((item: Item, state: StickyState<number>, level: number) => Content) | undefined = undefined;

  /** Renders what lies between the rows `index` and `index + 1`. */
  @setting(callback) renderDivider: ((index: number) => Content) | undefined = undefined;

  /** Neighbours with one key form a section: a function, or a field name. For levels, an array of those, or fields with commas between. */
  @setting(either(callbackOrField, levels)) groupBy:
    ((item: Item, index: number) => unknown) | readonly GroupKey<Item>[] | string | undefined =
    undefined;

  /** With `group-by`, brings all rows of one key together, wherever they are in the data. */
  @setting(flag) gather: boolean = false;

  /** A format, such as `month` or `initial`, that is applied to the keys of `group-by` before they are compared. For levels, one for each, with commas between. */
  @setting(text) groupFormat: string | undefined = undefined;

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

  /** The header lies over the content and takes no room. */
  @setting(flag) overlay: boolean = false;

  /** The edge that the header sticks to. */
  @setting(oneOf(['start', 'end'])) headerAlign: 'start' | 'end' = 'start';

  /** Shrinks the header to its content and aligns it across the axis. Unset, it stretches. */
  @setting(oneOf(['start', 'center', 'end']))
  headerCrossAlign: 'start' | 'center' | 'end' | undefined = undefined;

  /** `cross` gives the header a lane beside the content. */
  @setting(oneOf(['main', 'cross'])) positionAxis: 'main' | 'cross' = 'main';

  /** The header leaves when this many px of its section remain. Unset, it is the header's size. */
  @setting(length) minOffset: number | undefined = undefined;

  /** Computes `min-offset` from the header's state, and wins over it. */
  @setting(callback)
  minOffsetProvider: ((state: StickyState) => number | null | undefined) | undefined = undefined;
}
