// `data-select` and `data-select-all`: checkboxes that show and change the selection, as in a mail program.
import { listen } from '../../core/element/events.js';
import { elementsOf } from '../../core/page/dom.js';
import { say } from '../../core/words/say.js';
import type { EnglishWord } from '../../core/words/english.js';
import { LIST_PORT, type ListPort } from '../dom/list-port.js';
import { updateAttribute } from '../dom/semantics.js';
import { sizeOf } from '../model/item-source.js';

const IN_ROW = 'input[data-select]';
const FOR_ALL = 'input[data-select-all]';

export type SelectingElement = HTMLElement & {
  mode: string;
  selectedCount: number;
  activeIndex?: number;
  selectAll(): void;
  clear(): void;
};

/** What the tools of a selection may read and change. */
export interface SelectionAccess {
  cursor: { column: number; readonly cell: HTMLElement | undefined };
  selection: {
    /** Another object after each change. */
    rows: object;
    hasIndex(index: number): boolean;
    set(index: number, isSelected: boolean, among: boolean): void;
    extend(start: number, index: number): void;
  };
  marks: { wantsTree: boolean; afterMarking?(): void };
  byUser(change: () => void): void;
}

export function checkboxes(
  wrapper: SelectingElement,
  host: HTMLElement & { [LIST_PORT]: ListPort; requestUpdate(): void },
  { selection, marks, byUser }: SelectionAccess,
  signal: AbortSignal,
): void {
  const list = host[LIST_PORT];
  const disabledHere = new WeakSet<Element>();
  let counted: { rows?: object; source?: object; count: number } = { count: 0 };

  /** A key stays selected while a query hides its row, so `selectedCount` may be more. */
  function selectedMatches(): number {
    const { source } = list.content;
    const { rows } = selection;
    if (!source.items || !wrapper.selectedCount) return wrapper.selectedCount;
    if (rows !== counted.rows || source !== counted.source) {
      const count = source.items.filter((_, index) => selection.hasIndex(index)).length;
      counted = { rows, source, count };
    }
    return counted.count;
  }

  function show(box: HTMLInputElement, isChecked: boolean, name: EnglishWord): void {
    const isOff = wrapper.matches(':disabled');
    box.checked = isChecked;
    if (isOff && !box.disabled) disabledHere.add(box);
    if (isOff || disabledHere.delete(box)) box.disabled = isOff;
    if (!box.labels?.length && !box.matches('[aria-label], [aria-labelledby]'))
      box.ariaLabel = say(box, name);
  }

  function showAll(): void {
    for (const { element, level } of list.mounted)
      for (const box of level ? [] : (element?.querySelectorAll<HTMLInputElement>(IN_ROW) ?? [])) {
        show(box, element!.hasAttribute('data-selected'), 'Select');
        // The list is one tab stop, and Space ticks its active row.
        updateAttribute(box, 'tabindex', -1);
        // The role `option` would hide the row's controls from a screen reader.
        if (!marks.wantsTree && host.role === 'listbox') queueMicrotask(() => host.requestUpdate());
        marks.wantsTree ||= host.role === 'listbox';
      }
    for (const root of [wrapper, list.parts.head])
      for (const box of root?.querySelectorAll<HTMLInputElement>(FOR_ALL) ?? []) {
        const count = selectedMatches();
        show(box, count > 0 && count >= sizeOf(list.content.source), 'Select all');
        box.indeterminate = count > 0 && !box.checked;
      }
  }

  function onClick(event: MouseEvent): void {
    const [box, ...around] = elementsOf(event) as [HTMLInputElement, ...Element[]];
    const row = list.mounted.find(({ element }) => around.includes(element!));
    if (box.matches(FOR_ALL)) byUser(() => (box.checked ? wrapper.selectAll() : wrapper.clear()));
    else if (box.matches(IN_ROW) && row && !row.level) {
      const isMultiple = wrapper.mode === 'multiple';
      const from = wrapper.activeIndex ?? row.index;
      byUser(() =>
        isMultiple && event.shiftKey
          ? selection.extend(from, row.index)
          : selection.set(row.index, box.checked, isMultiple),
      );
      // The keys then go on from this row.
      wrapper.activeIndex = row.index;
      host.focus({ preventScroll: true });
    } else return;
    showAll();
  }

  function onKey(event: KeyboardEvent): void {
    const [target] = elementsOf(event);
    const applies = target === host ? host.querySelector(IN_ROW) : target.matches(FOR_ALL);
    if (event.key !== 'Escape' || event.defaultPrevented || !applies) return;
    if (!wrapper.selectedCount || wrapper.matches(':disabled')) return;
    // Cancel the key, so that a dialog around the list closes only at the next Escape.
    event.preventDefault();
    byUser(() => wrapper.clear());
  }

  /** The selection fires its own `input` and `change`, and the list must not keep this row mounted as edited. */
  function keepQuiet(event: Event): void {
    if (elementsOf(event)[0].matches(`${IN_ROW}, ${FOR_ALL}`)) event.stopPropagation();
  }

  listen(wrapper, 'click', onClick, signal);
  listen(wrapper, 'keydown', onKey, signal, { passive: false });
  listen(wrapper, 'input change', keepQuiet, signal, { capture: true });
  // A form's reset unticks the boxes after the selection has been put back.
  listen(wrapper.getRootNode(), 'reset', () => requestAnimationFrame(showAll), signal);
  // A box may have been ticked while this code was on its way.
  byUser(() => {
    for (const { element, index } of list.mounted)
      if (element?.querySelector(`${IN_ROW}:checked:not([checked])`))
        selection.set(index, true, wrapper.mode === 'multiple');
  });
  (marks.afterMarking = showAll)();
}
