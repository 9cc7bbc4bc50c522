import type { ListFeature } from '../dom/list-handle.js';
import type { ListContent } from '../dom/row.js';
import { Cursor } from './cursor.js';
import { SelectionInput, type InputOwner } from './input.js';
import { Marks, type MarksOwner } from './marks.js';
import type { Selection } from './selection.js';
import { isTree, type View } from './view.js';

/** What a selection plugs into a list. */
export class Selectable implements ListFeature {
  readonly view: View;
  readonly cursor: Cursor;
  readonly marks: Marks;

  #selection: Selection;
  #input: SelectionInput;
  #wasTree = false;

  constructor(view: View, selection: Selection, owner: InputOwner & MarksOwner) {
    this.view = view;
    this.#selection = selection;
    this.cursor = new Cursor(view, () => this.marks.markRows());
    this.marks = new Marks(view, this.cursor, selection, owner);
    this.#input = new SelectionInput(view, this.cursor, selection, owner);
  }

  plugIn(wrapper: Element, signal: AbortSignal): void {
    const { list } = this.view;
    list.plugIn(this, signal);
    this.#input.connect(wrapper, signal);
    this.#selection.adopt(list.content.source);
    signal.addEventListener('abort', () => {
      this.#selection.stop();
      this.marks.restore();
    });
  }

  /** A header is mounted with its first row. */
  keptPlace(): number | undefined {
    return this.cursor.stop?.place;
  }

  updated(_: unknown, revised?: ListContent): void {
    if (this.#wasTree !== (this.#wasTree = isTree(this.view))) this.marks.forgetRows();
    this.marks.describeList();
    if (!revised) return;
    this.cursor.adopt(this.view.host.matches(':focus'));
    this.#selection.adopt(revised.source);
  }

  arranged(): void {
    this.marks.markRows();
  }
}
