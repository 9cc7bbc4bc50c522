import type { Mounted } from '../dom/row.js';
import { nearestPlace } from '../model/order.js';
import { locate, MISSING, sizeOf, type Keyed } from '../model/item-source.js';
import { revealCell, revealInPage } from './reveal.js';
import { Stops, type Stop } from './stops.js';
import { isTree, tableRowOf, type View } from './view.js';

/** The active row or header, and in a table its active cell. */
export class Cursor {
  /** Undefined if nothing is active, or if the list lacks that item for now. */
  stop?: Stop;
  column = 0;

  #view: View;
  #moved: () => void;
  #item?: Keyed & Pick<Stop, 'level'>;
  /** Where across the list a run of moves from line to line began. */
  #across?: number;

  constructor(view: View, moved: () => void) {
    this.#view = view;
    this.#moved = moved;
  }

  get stops(): Stops {
    return new Stops(this.#view.list.content.shape, isTree(this.#view));
  }

  /** The active row's index, or that of the row after the active header. */
  get index(): number | undefined {
    return this.stop && this.#view.list.content.shape.order.indexAt(this.stop.place);
  }

  get mounted(): Mounted | undefined {
    return this.stop && this.#mountedAt(this.stop);
  }

  get cell(): HTMLElement | undefined {
    const cells = tableRowOf(this.mounted?.element)?.children;
    return cells?.[Math.min(this.column, cells.length - 1)] as HTMLElement | undefined;
  }

  /** The stop at the viewport's edge in `direction`. */
  visibleEdge(direction: number): Stop | undefined {
    const { host, list } = this.#view;
    const { first, last } = host.visibleRange;
    const places = [first, last].map(list.content.shape.order.placeOf);
    const place = Math[direction > 0 ? 'max' : 'min'](...places);
    return last < first ? undefined : this.stops.from(place, -direction);
  }

  /** Follows the item into new data. If it has gone while the user is at it, a neighbour takes over. */
  adopt(hasFocus: boolean): void {
    const item = this.#item;
    const { source, shape } = this.#view.list.content;
    this.stop = undefined;
    if (!item || !sizeOf(source)) return;
    const [found] = locate(source, [item]);
    const index = found ?? (hasFocus && source.growth !== 'arriving' ? item.index : undefined);
    if (index === undefined) return;
    const stop = this.stops.shown({ place: nearestPlace(shape.order, index), level: item.level });
    if (stop) this.#put(stop);
  }

  /** Makes a stop the active one, where it is. */
  set(stop: Stop | undefined): void {
    this.#across = undefined;
    this.#put(stop);
    this.#moved();
  }

  /** The same, and brings it into view. With no stop, the cursor stays. */
  goTo(stop: Stop | undefined = this.stop): void {
    if (!stop) return;
    this.set(stop);
    this.#view.list.reveal(this.index!);
    const { cell, mounted } = this;
    if (cell) revealCell(cell, this.#view.host);
    if (mounted?.element) revealInPage(cell ?? mounted.element);
  }

  /** Goes to a row, or to the header of the folded section that hides it. */
  goToIndex(index: number): void {
    this.goTo(this.stops.shown({ place: this.#view.list.content.shape.order.placeOf(index) }));
  }

  /** Goes to the item in that stop's line that lies most nearly in the cursor's column. */
  goToLineOf(stop: Stop | undefined): void {
    if (this.mounted?.parked) this.goTo();
    const across = this.#across ?? (this.stop!.level ? -Infinity : this.#centreOf(this.stop!));
    this.goTo(stop);
    const { start, end } = this.#view.list.content.shape.lineAt(this.stop!.place);
    if (stop && !stop.level && end - start > 1) {
      const distance = (place: number): number => Math.abs(this.#centreOf({ place }) - across);
      let nearest = across === -Infinity ? start : stop.place;
      for (let place = start; place < end; place++)
        if (distance(place) < distance(nearest)) nearest = place;
      this.set({ place: nearest });
    }
    this.#across = across === -Infinity ? undefined : across;
  }

  /** Scrolls the active row to the far edge and goes to the near one, so that no row passes unseen. */
  page(direction: number): void {
    const from = this.stop!;
    if (this.mounted?.parked) this.goTo();
    const across = this.#across ?? (from.level ? undefined : this.#centreOf(from));
    this.#view.host.scrollToIndex(this.index!, { align: direction > 0 ? 'start' : 'end' });
    const edge = this.visibleEdge(direction);
    const isFurther = edge && (edge.place - from.place) * direction > 0;
    this.#across = across;
    this.goToLineOf(isFurther ? edge : this.stops.nextLine(from, direction));
  }

  #put(stop: Stop | undefined): void {
    const { source, shape } = this.#view.list.content;
    const index = stop && shape.order.indexAt(stop.place);
    const key = stop && source.keyAt(index!);
    // A page that is being fetched again does not make the key unknown.
    const isKept = key === MISSING && index === this.#item?.index;
    this.stop = stop;
    this.#item = stop && { index: index!, key: isKept ? this.#item!.key : key, level: stop.level };
  }

  #mountedAt({ place, level }: Stop): Mounted | undefined {
    const wanted = level ? place - 0.5 : place;
    return this.#view.list.mounted.find((one) => one.place === wanted && one.level === level);
  }

  #centreOf(stop: Stop): number {
    const box = (this.#mountedAt(stop) as { box?: Element } | undefined)?.box;
    const { x = NaN, y = NaN, width = 0, height = 0 } = box?.getBoundingClientRect() ?? {};
    return this.#view.host.axis === 'vertical' ? x + width / 2 : y + height / 2;
  }
}
