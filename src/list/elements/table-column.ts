import { css } from 'lit';
import { callback, flag, length, oneOf, text, wholeNumber } from '../../core/element/converters.js';
import { WrapperElement } from '../../core/element/element.js';
import { setting } from '../../core/element/setting.js';
import type { Content } from '../dom/content.js';
import { COLUMN, COLUMN_CHANGED, columnWidth } from '../features/table/column.js';

const sides = oneOf(['start', 'end'], { left: 'start', right: 'end' });
/** A bare attribute, which a framework may pass as true, is the start. */
const side: typeof sides = {
  ...sides,
  read: (value) => (value === '' || value === true ? 'start' : sides.read(value)),
};

/**
 * One column of the `<sticky-infinite-table>` that it is a child of. A `<template>` in it fills its cells, and a `<template data-label>` its label.
 *
 * @tag table-column
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- A tag in markup has no type argument.
export class TableColumn<Item = any> extends WrapperElement {
  static override tag = 'table-column';
  static override styles = css`
    :host {
      display: none;
    }
  `;

  /** @internal */
  readonly [COLUMN] = true;

  /** The field that its cells show, and that it sorts by. */
  @setting(text) field: string | undefined = undefined;

  /** The text in the head. By default, the element's own text, or else its field. */
  @setting(text) label: string | undefined = undefined;

  /** What the values are, where they would be read as something else. It decides how they sort and line up. */
  @setting(oneOf(['text', 'number', 'date', 'duration']))
  type: 'text' | 'number' | 'date' | 'duration' | undefined = undefined;

  /** How values show, as a template's `data-format` says it, or `link` for web and mail addresses. */
  @setting(text) format: string | undefined = undefined;

  /** In px, `em`, `rem`, or `%` of the table. Unset, it follows the content. */
  @setting(columnWidth) width: string | number | undefined = undefined;

  /** Unset, numbers lie at the end and all else at the start. */
  @setting(oneOf(['start', 'center', 'end'], { left: 'start', right: 'end' }))
  align: 'start' | 'center' | 'end' | undefined = undefined;

  /** The side that it sticks to as the table scrolls sideways. With no value, it is `start`. */
  @setting(side) pinned: 'start' | 'end' | undefined = undefined;

  /** Its label is a button that sorts by its field. `data-sort` does the same for another field. */
  @setting(flag) sortable: boolean = false;

  /** Leaves the column out while the table is narrower than this many px. `hidden` always leaves it out. */
  @setting(length) hideBelow: number | undefined = undefined;

  /** Adds a footer row that sticks, with this total of the matches. */
  @setting(oneOf(['sum', 'mean', 'min', 'max'], { '': 'sum' }))
  total: 'sum' | 'mean' | 'min' | 'max' | undefined = undefined;

  /** Shows at most this many lines of a cell, with a button that opens the rest. */
  @setting(wholeNumber) lines: number | undefined = undefined;

  /** Renders a cell as a Lit template, a Node or text. */
  @setting(callback) renderCell: ((item: Item, index: number) => Content) | undefined = undefined;

  /** Renders its label in the head as a Lit template, a Node or text. */
  @setting(callback) renderLabel: (() => Content) | undefined = undefined;

  protected override updated(): void {
    (this.parentElement as { [COLUMN_CHANGED]?(): void } | null)?.[COLUMN_CHANGED]?.();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'table-column': TableColumn;
  }
}
