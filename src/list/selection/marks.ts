import type { Mounted, Row } from '../dom/row.js';
import { hasCells, updateAttribute } from '../dom/semantics.js';
import { BorrowedAttributes } from './borrowed-attributes.js';
import type { Cursor } from './cursor.js';
import type { InputOwner } from './input.js';
import type { Selection } from './selection.js';
import { isTree, tableRowOf, type View } from './view.js';

export interface MarksOwner extends Pick<InputOwner, 'isMultiple' | 'isDisabled' | 'field'> {
  readonly isRequired: boolean;
  readonly labels: Element[];
}

const idFor = (element: Element): string =>
  (element.id ||= `scrollwork-${Math.random().toString(36).slice(2)}`);

const hasName = (element: Element & { labels?: NodeList }): unknown =>
  element.labels?.length || element.matches('[aria-label], [aria-labelledby]');

/** What has the role of an item or a row. A header's may lie around it, in the list's shadow tree. */
function itemOf({
  element,
  frame,
}: Mounted & { frame?: { holder: Element } }): Element | undefined {
  return frame?.holder.role ? frame.holder : (tableRowOf(element) ?? element);
}

/** Tells CSS and assistive technology what a list is, and which of its rows are selected and active. */
export class Marks {
  /** Whether the list is a tree even without folding: by its author's role, or for the controls in its rows. */
  wantsTree: boolean;
  afterMarking?: () => void;

  #view: View;
  #cursor: Cursor;
  #selection: Selection;
  #owner: MarksOwner;
  #ofList: BorrowedAttributes;
  #ofField?: BorrowedAttributes;
  #activeCell?: Element;

  constructor(view: View, cursor: Cursor, selection: Selection, owner: MarksOwner) {
    this.#view = view;
    this.#cursor = cursor;
    this.#selection = selection;
    this.#owner = owner;
    this.#ofList = new BorrowedAttributes(view.host);
    this.wantsTree = view.host.role === 'tree';
  }

  describeList(): void {
    const { host } = this.#view;
    const { field, isMultiple, isDisabled, isRequired, labels } = this.#owner;
    const folds = isTree(this.#view);
    const [plain, tree] = hasCells(host) ? ['grid', 'treegrid'] : ['listbox', 'tree'];
    const role = folds || this.wantsTree ? tree : plain;
    this.#ofList.set({
      role,
      tabindex: field || isDisabled ? -1 : 0,
      'aria-multiselectable': isMultiple || undefined,
      'aria-disabled': isDisabled || undefined,
      'aria-required': (isRequired && role !== 'grid') || undefined,
      'aria-orientation': host.axis === 'horizontal' ? host.axis : undefined,
    });
    if (field !== this.#ofField?.element) {
      this.#ofField?.restore();
      this.#ofField = field && new BorrowedAttributes(field);
    }
    this.#ofField?.set({
      'aria-controls': idFor(host),
      'aria-haspopup': role.replace('treeg', 'g'),
      'aria-required': isRequired || undefined,
    });
    for (const named of [this.#ofList, this.#ofField])
      if (labels.length && named && !hasName(named.element))
        named.set({ 'aria-labelledby': labels.map(idFor).join(' ') });
  }

  markRows(): void {
    const { list } = this.#view;
    const { mounted: active, cell } = this.#cursor;
    const folds = isTree(this.#view);
    for (const mounted of list.mounted) {
      const { element, level } = mounted;
      if (!element) continue;
      element.toggleAttribute('data-active', mounted === active);
      if (folds) this.#describeInTree(mounted);
      if (level) continue;
      this.#selection.see(mounted);
      const isSelected = this.#selection.rows.has(mounted);
      element.toggleAttribute('data-selected', isSelected);
      updateAttribute(itemOf(mounted)!, 'aria-selected', isSelected);
    }
    if (cell !== this.#activeCell) this.#activeCell?.removeAttribute('data-active-cell');
    (this.#activeCell = cell)?.toggleAttribute('data-active-cell', true);

    // A header's own button is what says whether it is folded.
    const button = active?.level && active.element?.querySelector('[aria-expanded]');
    const target = cell ?? (button || active?.element);
    const id = target && idFor(target);
    this.#ofList.set({ 'aria-activedescendant': this.#ofField ? undefined : id });
    this.#ofField?.set({ 'aria-activedescendant': id });
    this.afterMarking?.();
  }

  /** Has the list describe its rows and headers afresh, as after a change of role. */
  forgetRows(): void {
    for (const mounted of this.#view.list.mounted) {
      const { element } = mounted;
      (mounted as Row).described = undefined;
      for (const name of ['data-selected', 'data-active', 'aria-selected', 'aria-level'])
        for (const marked of [element, itemOf(mounted)]) marked?.removeAttribute(name);
      if (mounted.level) itemOf(mounted)?.removeAttribute('aria-setsize');
    }
    this.#activeCell?.removeAttribute('data-active-cell');
  }

  restore(): void {
    this.forgetRows();
    this.#ofList.restore();
    this.#ofField?.restore();
  }

  /** In a tree, rows are counted within their sections, and the arrows reach the headers. */
  #describeInTree(mounted: Mounted): void {
    const { element, index, level } = mounted;
    const { host, list } = this.#view;
    const { source, shape } = list.layout.content;
    const path = source.sections?.pathAt(index) ?? [];
    if (level) element!.removeAttribute('tabindex');
    const item = itemOf(mounted)!;
    if (item.role) updateAttribute(item, 'aria-level', level ?? path.length + 1);
    // Only a scan could count a header's siblings, and the browser would count the mounted ones.
    if (level && item.role === 'treeitem') updateAttribute(item, 'aria-setsize', -1);
    const section = level || hasCells(host) ? undefined : path.at(-1);
    if (!section || section.end - section.start === Infinity) return;
    const { start, end } = section;
    updateAttribute(element!, 'aria-posinset', shape.reverse ? end - index : index - start + 1);
    updateAttribute(element!, 'aria-setsize', end - start);
  }
}
