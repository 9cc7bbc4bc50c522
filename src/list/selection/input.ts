import { listen } from '../../core/element/events.js';
import { CONTROLS, elementsOf } from '../../core/page/dom.js';
import type { Mounted } from '../dom/row.js';
import type { Cursor } from './cursor.js';
import { navigate } from './navigation.js';
import type { Selection } from './selection.js';
import { TypeAhead } from './type-ahead.js';
import { isTree, tableRowOf, type View } from './view.js';

const hasControl = (path: Element[]): boolean => path.some((element) => element.matches(CONTROLS));

export interface InputOwner {
  readonly isMultiple: boolean;
  readonly isDisabled: boolean;
  /** The text field that drives the list, if there is one. */
  readonly field: HTMLElement | undefined;
  /** Runs what the user has asked for. */
  byUser(change: () => void): void;
  activate(index: number): void;
}

/** Turns keys and presses into moves of the cursor and changes of the selection. */
export class SelectionInput {
  #view: View;
  #cursor: Cursor;
  #selection: Selection;
  #owner: InputOwner;
  #typeAhead: TypeAhead;
  #pointerType = '';

  constructor(view: View, cursor: Cursor, selection: Selection, owner: InputOwner) {
    this.#view = view;
    this.#cursor = cursor;
    this.#selection = selection;
    this.#owner = owner;
    this.#typeAhead = new TypeAhead(view, cursor);
  }

  connect(wrapper: Element, signal: AbortSignal): void {
    const { host } = this.#view;
    const on = <E extends Event>(target: Element, type: string, handle: (event: E) => void): void =>
      listen<E>(
        target,
        type,
        (event) => this.#owner.isDisabled || this.#owner.byUser(() => handle(event)),
        signal,
        { passive: type === 'pointerdown' },
      );
    on<KeyboardEvent>(wrapper, 'keydown', (event) => this.#onKey(event) && event.preventDefault());
    on(
      wrapper,
      'input',
      (event) => event.target === this.#owner.field && this.#cursor.set(undefined),
    );
    // Safari's clicks all say that they are a mouse's.
    on<PointerEvent>(host, 'pointerdown', ({ pointerType }) => (this.#pointerType = pointerType));
    on<MouseEvent>(host, 'mousedown', (event) => this.#onPress(event));
    on<MouseEvent>(host, 'click dblclick', (event) => this.#onClick(event));
    on(host, 'focus', (event) => elementsOf(event)[0] === host && this.#onFocus());
    signal.addEventListener('abort', () => this.#typeAhead.end());
  }

  /** Returns whether the key was used. */
  #onKey(event: KeyboardEvent): boolean {
    const { key, shiftKey, altKey, timeStamp } = event;
    const { field, isMultiple } = this.#owner;
    const [target] = elementsOf(event);
    const inField = target === field;
    const isHidden = this.#view.list.layout.position.state === 'hidden';
    if (!(inField || target === this.#view.host) || isHidden) return false;
    if (event.defaultPrevented || event.isComposing) return false;

    // AltGr, with which many letters are typed, is also Ctrl and Alt.
    const isCommand = (event.ctrlKey && !altKey) || event.metaKey;
    const isLetter = [...key].length === 1 && (key !== ' ' || this.#typeAhead.isTyping(timeStamp));
    if (isLetter && !isCommand && !inField) {
      if (altKey && !event.ctrlKey && /^[ -~]$/.test(key)) return false;
      void this.#typeAhead.type(key, timeStamp);
      return true;
    }
    if (/^(Shift|AltGraph|CapsLock|Dead)$/.test(key) || altKey) return false;
    this.#typeAhead.end();

    const cursor = this.#cursor;
    const from = cursor.index;
    if (navigate(this.#view, cursor, event, inField)) {
      const { stop, index } = cursor;
      if (shiftKey && isMultiple && stop && !stop.level)
        this.#selection.extend(from ?? index!, index!);
      return true;
    }
    // The letter on the key, in any alphabet.
    const isA = /^[a-z]$/i.test(key) ? /a/i.test(key) : event.code === 'KeyA';
    if (isCommand && isA && isMultiple && !inField) return (this.#selection.selectAll(), true);
    if (key !== 'Enter' && (key !== ' ' || inField)) return false;
    if (cursor.stop) this.#choose(event, inField);
    return Boolean(cursor.stop) || !inField;
  }

  /** Space or Enter. */
  #choose({ key, shiftKey, ctrlKey }: KeyboardEvent, inField: boolean): void {
    const selection = this.#selection;
    const { isMultiple } = this.#owner;
    const index = this.#cursor.index!;
    const { level } = this.#cursor.stop!;
    const isSelected = selection.hasIndex(index);
    if (level) this.#view.host.toggleSection!(index, undefined, level);
    this.#cursor.goTo();
    if (level) return;
    if (!isMultiple) selection.set(index, !(ctrlKey && key === ' ' && isSelected), false);
    else if (shiftKey && key === ' ') selection.extend(index, index);
    else if (key === ' ' || inField) selection.set(index, !isSelected, true);
    if (key === 'Enter') this.#owner.activate(index);
  }

  /** The row or header that an event is in, unless it is for a control there. */
  #holderOf(event: Event): Mounted | undefined {
    const path = elementsOf(event);
    const holder = this.#view.list.mounted.find(({ element }) => path.includes(element!));
    const within = holder && path.slice(0, path.indexOf(holder.element!));
    return within && hasControl(within) ? undefined : holder;
  }

  /** Keeps the focus in the text field, and Shift from selecting text. */
  #onPress(event: MouseEvent): void {
    const { field, isMultiple } = this.#owner;
    const holder = this.#holderOf(event);
    const path = elementsOf(event);
    const within = path.slice(0, path.indexOf(this.#view.host));
    if (field ? hasControl(within) && !holder : !(holder && isMultiple && event.shiftKey)) return;
    event.preventDefault();
    // With no active row, the focus would look for one, and scroll from under the pointer.
    if (!this.#cursor.stop && holder && !holder.level) this.#cursor.set({ place: holder.place });
    (field ?? this.#view.host).focus({ preventScroll: true });
  }

  #onClick(event: MouseEvent): void {
    const holder = this.#holderOf(event);
    if (!holder || event.defaultPrevented) return;
    const { index, place, level, element } = holder;
    const { isMultiple, field } = this.#owner;
    const cursor = this.#cursor;
    const selection = this.#selection;
    if (level) return void (isTree(this.#view) && cursor.set({ place: place + 0.5, level }));
    // Where a checkbox selects the row, a click beside that box only opens the row.
    const hasBox = element!.querySelector('[data-select]');
    if (event.type === 'dblclick')
      return void (isMultiple && !hasBox && this.#owner.activate(index));

    const from = cursor.index ?? index;
    const path = elementsOf(event);
    const cells = [...(tableRowOf(element)?.children ?? [])] as HTMLElement[];
    cursor.column = Math.max(
      0,
      cells.findIndex((cell) => path.includes(cell)),
    );
    this.#typeAhead.end();
    cursor.set({ place });
    // A finger has no Ctrl key, and assistive technology clicks without a pointer.
    const lacksKeys = this.#pointerType !== 'mouse' || !event.detail || field;
    const toggles = event.ctrlKey || event.metaKey || Boolean(isMultiple && lacksKeys && !hasBox);
    if (isMultiple && event.shiftKey) return selection.extend(from, index);
    if (toggles || !hasBox)
      selection.set(index, !(toggles && selection.hasIndex(index)), isMultiple && toggles);
    if ((hasBox || !isMultiple) && !toggles && event.detail < 2) this.#owner.activate(index);
  }

  /** The keyboard enters at a selected row, one that shows if it can, or else at the first that shows. */
  #onFocus(): void {
    const { host, list } = this.#view;
    const cursor = this.#cursor;
    if (cursor.stop || !host.matches(':focus-visible')) return;
    const { first, last } = host.visibleRange;
    const shown = list.layout.rows.find(
      (row) => row.index >= first && row.index <= last && this.#selection.rows.has(row),
    );
    const index = shown?.index ?? this.#selection.firstIndex();
    if (index === undefined) cursor.set(cursor.visibleEdge(-1));
    else cursor.goToIndex(index);
  }
}
