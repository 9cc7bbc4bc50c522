import { listen } from '../../core/element/events.js';
import type { ListDriver } from '../list-driver.js';
import { MAX_MOUNTED } from '../model/anchored-layout.js';
import type { Row, Section } from '../rows/row.js';

/** Keeps every selected row mounted, so that the selection survives scrolling and copies whole. */
export class SelectionKeeper {
  #host: HTMLElement;
  #driver: ListDriver;
  #ends: (Row | Section)[] = [];
  /** Set if the selection runs on past that end of the list. */
  #beyond?: 'min' | 'max';

  constructor(host: HTMLElement, driver: ListDriver) {
    this.#host = host;
    this.#driver = driver;
  }

  get held(): number[] {
    const { order } = this.#driver.stage.mounted;
    const places = this.#ends
      .filter(({ element }) => element)
      .map(({ index }) => order.placeOf(index));
    const edge = this.#beyond && order[this.#beyond];
    return edge !== undefined && Math.abs(edge - places[0]) < MAX_MOUNTED / 2
      ? [...places, edge]
      : places;
  }

  connect(signal: AbortSignal): void {
    listen(this.#host.ownerDocument, 'selectionchange', () => this.#changed(), signal);
  }

  #changed(): void {
    const { stage } = this.#driver;
    const range = this.#range();
    const [start, end] = range
      ? [
          this.#holder(range.startContainer, range.startOffset),
          this.#holder(range.endContainer, range.endOffset),
        ]
      : [];
    const ends = [start, end].filter((mounted) => mounted !== undefined);
    if (!ends.length && !this.#ends.length) return;
    const isOutside = (node?: Node): boolean => Boolean(node) && !this.#host.contains(node!);
    this.#beyond = isOutside(range?.startContainer)
      ? 'min'
      : isOutside(range?.endContainer)
        ? 'max'
        : undefined;
    // Where there are too many rows between to keep, the ends at least stay selected.
    stage.kept = this.#ends = ends;
    this.#driver.remeasure();
  }

  #holder(container: Node, offset: number): Row | Section | undefined {
    // An end may lie between rows, in the box that holds them.
    const { mounted } = this.#driver.stage;
    const { childNodes } = container;
    return (
      mounted.holding(container) ??
      mounted.holding(childNodes[offset] ?? childNodes[offset - 1] ?? null)
    );
  }

  /** A plain range stops at the border of a shadow root that the list may be in. */
  #range(): AbstractRange | undefined {
    const selection = this.#host.ownerDocument.getSelection();
    if (!selection?.rangeCount) return undefined;
    const root = this.#host.getRootNode() as ShadowRoot;
    const composed = root.host && selection.getComposedRanges?.({ shadowRoots: [root] })[0];
    const range = composed ?? selection.getRangeAt(0);
    return range.collapsed ? undefined : range;
  }
}
