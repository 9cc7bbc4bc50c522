import type { PropertyValues } from 'lit';
import { Selectable } from '../selection/selectable.js';
import { oneOf, readNumber, text, unquote } from '../../core/element/converters.js';
import { emit, listen } from '../../core/element/events.js';
import { describe, warn } from '../../core/element/report.js';
import { Selection } from '../selection/selection.js';
import { hasCells } from '../dom/semantics.js';
import { labelOf } from '../../core/words/label.js';
import { setting } from '../../core/element/setting.js';
import { adoptLightStyles } from '../../core/page/light-styles.js';
import { LIST_PORT } from '../dom/list-port.js';
import { contains } from '../model/order.js';
import { rowsOfState, writeFormValue } from '../selection/form-value.js';
import { selectedItemsOf } from '../selection/selected-items.js';
import { SelectedRows } from '../selection/selected-rows.js';
import { selectionStyles } from '../selection/styles.js';
import { MISSING } from '../model/item-source.js';
import { ListControl } from './list-control.js';
import type { InfiniteList } from './infinite-list.js';

export interface SelectionChangeDetail<Key = unknown> {
  count: number;
  /** The keys, listed only when they are asked for. */
  readonly selected: Key[];
}

declare global {
  interface HTMLElementTagNameMap {
    'list-selection': ListSelection;
  }
  interface HTMLElementEventMap {
    'selection-change': CustomEvent<SelectionChangeDetail>;
    'item-activate': CustomEvent<{ item: unknown; index: number }>;
  }
}

/**
 * Lets the user select the rows of the list within it, by key and by pointer. With a `name` it is a
 * form control.
 *
 * @tag list-selection
 * @slot - A list, and a text field with `role="combobox"` if one is to drive it.
 * @fires selection-change - Other rows are selected, and not by setting `selected`: `{ count, selected }`.
 * @fires item-activate - The user has opened a row: `{ item, index }`.
 * @cssprop --list-selected-background - A selected row's colour. By default, a tint of blue on `--scroll-background`.
 * @cssState selectable - It has a list.
 * @cssState selected - At least one row is selected.
 */
export class ListSelection extends ListControl {
  static override tag = 'list-selection';
  /** @internal */
  static override properties = {
    selected: { attribute: 'selected', noAccessor: true },
    activeIndex: { attribute: false, noAccessor: true },
  };

  /** Whether one row can be selected, or many. */
  @setting(oneOf(['single', 'multiple'])) mode: 'single' | 'multiple' = 'single';

  /** What the form says when it cannot have every selected key. */
  @setting(text) limitMessage: string = 'Not all of these rows can be sent. Wait, or select fewer.';

  #selection = new Selection((isNews) => this.#changed(isNews));
  #selectable?: Selectable;
  #field?: HTMLElement;
  /** Who is changing the selection, if not a method or the data. */
  #cause?: 'user' | 'setter';
  #wantedIndex?: number;

  /**
   * The selected keys. The attribute has commas between them, and is what a reset returns to.
   * @attr
   */
  get selected(): readonly unknown[] {
    const { entries, rows } = this.#selection;
    if (entries.length < rows.count && this.#selectable)
      warn(this, 'selected lacks rows that are too many, or not loaded. See selectedCount.');
    return entries.map(({ key }) => key);
  }

  set selected(value: readonly unknown[] | string | null | undefined) {
    const keys =
      typeof value === 'string' ? unquote(value).split(',').map(unquote).filter(Boolean) : value;
    if (!Array.isArray(keys ?? []))
      warn(this, `selected cannot be ${describe(value)}. It accepts an array of keys.`);
    else this.#as('setter', () => this.#select(keys as unknown[] | undefined));
  }

  /** The items of the selected keys, as far as the list has them. */
  get selectedItems(): unknown[] {
    return this.#selectable ? selectedItemsOf(this.#selectable.view, this.#selection) : [];
  }

  /** How many rows are selected, however many that is. */
  get selectedCount(): number {
    return this.#selection.rows.count;
  }

  /** The index of the row that the keys act on, if there is one. Setting it scrolls there. */
  get activeIndex(): number | undefined {
    const cursor = this.#selectable?.cursor;
    return this.#wantedIndex ?? (cursor?.stop?.level ? undefined : cursor?.index);
  }

  set activeIndex(value: number | undefined) {
    const index = readNumber(value);
    if (!Number.isInteger(index) && (value ?? undefined) !== undefined)
      warn(this, `activeIndex cannot be ${describe(value)}. It accepts a whole number.`);
    else if ((this.#wantedIndex = index) === undefined) this.#selectable?.cursor.set(undefined);
    else this.#activateWanted();
  }

  /** Selects every row that the list shows, if `mode` is `multiple`. */
  selectAll(): void {
    if (this.mode === 'multiple') this.#selection.selectAll();
  }

  /** Selects no row. */
  clear(): void {
    this.#select();
  }

  /** Focuses the list, or the text field that drives it. */
  override focus(options?: FocusOptions): void {
    if (!this.isDisabled) this.#control?.focus(options);
  }

  formResetCallback(): void {
    const { rows } = this.#selection;
    this.selected = this.getAttribute('selected');
    if (rows !== this.#selection.rows) this.#changed(true);
  }

  formStateRestoreCallback(state: unknown): void {
    const rows = rowsOfState(state);
    if (rows) this.#selection.replace(rows);
    // It may have more rows than `mode` allows.
    this.requestUpdate();
  }

  /** @internal */
  protected override attachList(host: InfiniteList, signal: AbortSignal): void {
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- For the getters.
    const self = this;
    const list = host[LIST_PORT];
    const byUser = (change: () => void): void => this.#as('user', change);
    this.#selectable = new Selectable({ host, list }, this.#selection, {
      get isMultiple() {
        return self.mode === 'multiple';
      },
      get isDisabled() {
        return self.isDisabled;
      },
      get isRequired() {
        return self.required;
      },
      get field() {
        return self.#field;
      },
      get labels() {
        return [...self.labels] as Element[];
      },
      byUser,
      activate: (index) => {
        const item = list.content.source.itemAt(index);
        if (item !== MISSING) emit(this, 'item-activate', { item, index });
      },
    });
    signal.addEventListener('abort', () => (this.#selectable = undefined));
    this.#selectable.plugIn(this, signal);
    const { cursor, marks } = this.#selectable;
    const access = { cursor, marks, selection: this.#selection, byUser };
    let tools: unknown;
    const fetchTools = (): unknown =>
      (tools ??= import('../selection/selection-tools.js').then(
        ({ selectionTools }) => signal.aborted || selectionTools(this, host, access, signal),
        (error) => warn(this, error),
      ));
    const afterLayout = (): void => {
      this.#activateWanted();
      // A table's tab stops have to be in order before the focus comes.
      if (!tools && (hasCells(host) || this.querySelector('[data-select], [data-select-all]')))
        fetchTools();
    };
    list.plugIn({ afterLayout }, signal);
    adoptLightStyles(this, selectionStyles, signal);
    listen(this, 'focusin', fetchTools, signal);
    listen(this, 'invalid', () => this.#control?.setAttribute('aria-invalid', 'true'), signal);
    // A label's click comes to the control itself.
    listen(this, 'click', ({ target }) => target === this && this.focus(), signal);
  }

  protected override updated(changed: PropertyValues): void {
    const host = this.#selectable?.view.host;
    const fields = [...this.querySelectorAll<HTMLElement>('[role=combobox]')];
    this.#field = fields.find((field) => !host?.contains(field));
    if (changed.has('mode') || this.selectedCount > 1) this.#keepToMode();
    this.toggleState('selectable', Boolean(host));
    this.#selectable?.marks.describeList();
    this.#changed(false);
  }

  /** @internal */
  protected override tellForm(): void {
    // A DOM for unit tests has no forms to tell.
    if (!this.internals.setFormValue) return;
    writeFormValue(this, this.internals, this.#selection, {
      isDisabled: this.isDisabled,
      anchor: this.#control,
      error: this.customError,
      limitMessage: labelOf(this, 'limitMessage'),
    });
  }

  get #control(): HTMLElement | undefined {
    return this.#field ?? this.#selectable?.view.host;
  }

  #keepToMode(): void {
    if (this.mode === 'single' && this.selectedCount > 1)
      this.#selection.replace(SelectedRows.of(this.#selection.entries.slice(0, 1)));
  }

  #select(keys?: unknown[]): void {
    this.#selection.replace(SelectedRows.of((keys ?? []).map((key) => ({ key }))));
    // `mode` may be set next.
    this.requestUpdate();
  }

  /** An index may be set before the list has that row. */
  #activateWanted(): void {
    const index = this.#wantedIndex;
    const { view, cursor } = this.#selectable ?? {};
    if (index === undefined || !view || view.list.layout.position.state === 'hidden') return;
    if (!contains(view.list.content.source.range, index)) return;
    this.#wantedIndex = undefined;
    cursor!.goToIndex(index);
  }

  #as(cause: 'user' | 'setter', change: () => void): void {
    const outer = this.#cause;
    this.#cause = cause;
    change();
    this.#cause = outer;
  }

  #changed(isNews: boolean): void {
    const { selectedCount: count } = this;
    const cause = this.#cause;
    this.#selectable?.marks.markRows();
    this.toggleState('selected', count > 0);
    this.tellForm();
    if (this.validity.valid) this.#control?.removeAttribute('aria-invalid');
    if (!isNews || cause === 'setter') return;
    const list = (): unknown[] => [...this.selected];
    // A change that a listener makes in response does not count as the user's.
    this.#cause = undefined;
    emit(this, 'selection-change', {
      count,
      get selected() {
        return list();
      },
    });
    if (cause)
      for (const type of ['input', 'change'])
        this.dispatchEvent(new Event(type, { bubbles: true }));
  }
}
