import type { DataChange } from '../engine/ports.js';
import { contains, naturalOrder, nearestPlace, type IndexRange } from '../model/order.js';
import { EXACT_COUNT } from '../model/sizes.js';
import { locate, rangeSource, sizeOf, type Keyed } from '../model/item-source.js';
import type { ListContent, Mounted, Previous, Row } from './row.js';

const NOTHING = { start: 0, end: 0 };

/** What is left of a row or header's rendering after new data. Null if it stands as it is. */
export function previousOf(
  { refresh, onlyRefresh }: ListContent,
  old: Mounted,
  now: Mounted | Previous,
): Previous | null {
  if (refresh?.some((range) => contains(range, now!.index))) return undefined;
  const { index, item } = old;
  return onlyRefresh && index === now!.index && Object.is(item, now!.item) ? null : { index, item };
}

/** Which rows exist: creates them, keeps them through changes of data, and drops them. */
export class MountedRows {
  content = {
    source: rangeSource(NOTHING),
    shape: { order: naturalOrder(NOTHING) },
  } as ListContent;
  /** The window's rows, in the order shown. */
  rows: Row[] = [];
  /** Those and the parked ones. */
  all: Row[] = [];

  /** Rows that have to be rendered again, and what they show. */
  #outdated = new Map<Row, Previous>();
  #dropped: (row: Row) => void;

  constructor(dropped: (row: Row) => void) {
    this.#dropped = dropped;
  }

  /** Takes on new data. `all` is then the rows that are still in it, with their new indices. */
  adopt(content: ListContent, focused?: Mounted): { change: DataChange; survivors: Row[] } {
    const { source: old, shape: oldShape, supplier: oldSupplier } = this.content;
    const { source, shape, supplier, anchor } = content;
    const oldOrder = oldShape.order;
    const { order } = shape;
    const growth = sizeOf(source) - sizeOf(old);
    const keyedAt = (place: number): Keyed => {
      const index = oldOrder.indexAt(place);
      return { index, key: old.keyAt(index) };
    };

    // The row before the window tells whether the first one has left its neighbours.
    const before = (this.rows[0]?.place ?? oldOrder.min) - 1;
    const probe = before < oldOrder.min ? [] : [{ ...keyedAt(before), place: before }];
    const found = locate(source, [...this.all, ...probe], growth);
    const moves = [...this.all, ...probe]
      .flatMap((row: Keyed & Partial<Row>, at) =>
        found[at] === undefined || row.parked
          ? []
          : { from: row.place!, to: order.placeOf(found[at]) },
      )
      .sort((a, b) => a.from - b.from);
    const focusedPlace = focused?.place;

    const survivors: Row[] = [];
    this.all = this.all.filter((row, at) => {
      const index = found[at];
      // Folding turns rows into a stand-in, and unfolding does the reverse.
      const isHidden = index === undefined || order.hides(index);
      const stays =
        index !== undefined && supplier === oldSupplier && row.box && (!isHidden || row.edited);
      if (!stays) this.#drop(row);
      if (index === undefined) return false;
      const now = { index, item: source.itemAt(index), key: source.keyAt(index) };
      const previous = previousOf(content, row, now);
      if (previous !== null) this.#outdated.set(row, previous);
      // An edited row that is folded away lies between places, and so is parked.
      const place = order.placeOf(index) + (isHidden && stays ? 0.25 : 0);
      if (stays && row.edited) row.box!.inert = isHidden;
      survivors.push(Object.assign(row, now, { place }));
      return stays;
    });
    if (supplier !== oldSupplier) oldSupplier?.dispose?.();
    this.content = content;

    const shift = moves.length ? moves[0].to - moves[0].from : 0;
    const change: DataChange = {
      shape,
      oldOrder,
      survivors: moves,
      focused: focusedPlace,
      anchor: anchor && { ...anchor, place: order.placeOf(anchor.index) },
      deferred: Boolean(supplier.deferred),
      sameIndex: (place) => nearestPlace(order, oldOrder.indexAt(place)),
      // In a long list, remembered sizes only serve the estimate, which is not worth a search.
      locate: (places) =>
        sizeOf(source) > EXACT_COUNT
          ? places.map((place) =>
              place + shift >= order.min && place + shift < order.max ? place + shift : undefined,
            )
          : locate(source, places.map(keyedAt), growth).map((index, at) =>
              // A row and the stand-in that it is folded into have different sizes.
              index === undefined ||
              order.hides(index) !== oldOrder.hides(oldOrder.indexAt(places[at]))
                ? undefined
                : order.placeOf(index),
            ),
      isReorder: () =>
        Boolean(source.items) &&
        growth === 0 &&
        shape.reverse === oldShape.reverse &&
        locate(old, [{ index: 0, key: source.keyAt(0) }])[0] !== undefined,
    };
    return { change, survivors };
  }

  /**
   * Mounts the places in `range`. Outside it, it parks the `kept` places and the edited rows.
   * Returns the rows rendered.
   */
  reconcile(range: IndexRange, kept: number[]): Row[] {
    const { source, shape, supplier } = this.content;
    const known = new Map(this.all.map((row) => [row.place, row]));
    const left = new Set(this.all);
    const rendered: Row[] = [];
    const create = (place: number): Row => {
      const index = shape.order.indexAt(place);
      const row = { index, place, item: source.itemAt(index), key: source.keyAt(index) };
      if (!shape.order.hides(index)) this.#outdated.set(row, undefined);
      return row;
    };
    this.rows = [];
    for (let place = range.start; place < range.end; place++) {
      const row = known.get(place) ?? create(place);
      left.delete(row);
      row.parked = false;
      this.rows.push(row);
    }
    for (const place of kept)
      if (!known.has(place) && !contains(range, place)) left.add(create(place));
    const parked = [...left].filter(
      (row) => (row.parked = row.edited || kept.includes(row.place)) || this.#drop(row),
    );
    this.all = parked.length
      ? [...this.rows, ...parked].sort((a, b) => a.place - b.place)
      : this.rows;

    for (const row of this.all) {
      if (!this.#outdated.has(row)) continue;
      supplier.show(row, this.#outdated.get(row));
      rendered.push(row);
    }
    this.#outdated.clear();
    return rendered;
  }

  #drop(row: Row): void {
    this.#dropped(row);
    this.content.supplier.remove(row);
  }
}
