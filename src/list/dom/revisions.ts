import type { PropertyValues } from 'lit';
import type { ListShape } from '../model/list-model.js';
import { ALL, naturalOrder, placesOf, reversed } from '../model/order.js';
import type { ItemSource } from '../model/item-source.js';
import type { ListFeature, Revision } from './list-handle.js';
import type { ListContent, RowSupplier } from './row.js';

export type ShapedHost = Pick<ListShape, 'anchor' | 'reverse' | 'overscan'>;

/** What a tag makes its list of, besides features. */
export interface ListRecipe {
  createSource(): ItemSource;
  createSupplier(): RowSupplier;
}

/** Merges two changes. Rows that either change refreshes are refreshed, and the later change's anchor wins. */
export function merged<T extends Revision>(earlier: Revision | undefined, later: T): T {
  if (!earlier) return later;
  return {
    ...later,
    refresh: [...(earlier.refresh ?? []), ...(later.refresh ?? [])],
    onlyRefresh: earlier.onlyRefresh && later.onlyRefresh,
    replaceRows: earlier.replaceRows || later.replaceRows,
    anchor: later.anchor ?? earlier.anchor,
  };
}

/** Makes each new version of what a list shows, from its settings. */
export class Revisions {
  /** What has been asked for since the last version. */
  pending?: Revision;

  #host: ShapedHost;
  #recipe: ListRecipe;
  #features: ListFeature[];
  #supplier?: RowSupplier;

  constructor(host: ShapedHost, recipe: ListRecipe, features: ListFeature[]) {
    this.#host = host;
    this.#recipe = recipe;
    this.#features = features;
  }

  /** The next version, if a setting has changed or one has been asked for. */
  take(changed: PropertyValues): ListContent | undefined {
    const refresh = changed.has('renderItem') ? [ALL] : [];
    const revision = changed.size
      ? merged(this.pending, { refresh, replaceRows: changed.has('axis') })
      : this.pending;
    this.pending = undefined;
    if (!revision) return undefined;

    const { anchor, reverse, overscan } = this.#host;
    const { createSource, createSupplier } = this.#recipe;
    if ((revision as Revision).replaceRows) this.#supplier = undefined;
    const source = createSource();
    const forward = this.#features.reduce(
      (order, feature) => feature.mapOrder?.(order, source) ?? order,
      naturalOrder(source.range),
    );
    const layout = this.#features.find((feature) => feature.lineAt);
    const order = reverse ? reversed(forward) : forward;
    return {
      ...revision,
      source,
      supplier: (this.#supplier ??= createSupplier()),
      shape: {
        order,
        anchor,
        reverse,
        overscan,
        growsFrom: source.growth && source.range.end,
        lineAt: (place) => {
          const line = layout?.lineAt!(order.indexAt(place));
          return line ? placesOf(order, line) : { start: place, end: place + 1 };
        },
        sectionsAt: (place) =>
          source.sections?.pathAt(order.indexAt(place)).map((range) => placesOf(order, range)) ??
          [],
      },
    };
  }
}
