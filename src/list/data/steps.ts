// What the store and its query know of each other. They may come from different files of one release.
import type { PropertyValues, ReactiveElement } from 'lit';
import type { RemoteQuery } from './fetch/remote-query.js';
import type { Supply } from './fetch/supply.js';
import type { FieldCache } from './fields/field-cache.js';
import type { FieldUse } from './fields/field-names.js';
import type { GroupReader } from './fields/group-by.js';

/** The key under which a list offers its store. The number goes up whenever these shapes change. */
export const STORE = Symbol.for('scrollwork.store.1');

/** What the rows show of an item. */
export interface RowContent {
  /** Another object whenever that changes. */
  readonly item?: unknown;
  /** The templates of the sections' headers, outermost first. */
  readonly headers: ({ textOf(item: unknown, index: number): string } | undefined)[];
  readonly hasFormats: boolean;
  readonly fieldUses: FieldUse[];
  /** A table's `<template data-detail>`. */
  readonly detail?: { render(container: Element, item: unknown, index: number): void };
  /** A table's cells. */
  readonly defaults?: { item: object };
  textOf(item: unknown, index: number): string;
}

/** All that comes before the query: the supply of items, and their fields. */
export interface QueryInput {
  readonly host: ReactiveElement & {
    items?: unknown;
    reverse: boolean;
    controlled?: boolean;
    follow?: boolean;
    gather?: boolean;
    keyOf?: unknown;
    textOf?: unknown;
  };
  /** `whole` is here or on its way; `paged` comes page after page; `ranges` are never all here. */
  readonly kind: 'whole' | 'paged' | 'ranges';
  /** Whether a query can reach the list's `loadRange`, or its server by parameters. */
  readonly takes: 'query' | 'params' | undefined;
  readonly supply: Supply;
  readonly items: readonly unknown[];
  /** While it does, `items` is empty. */
  readonly awaitsFormats: boolean;
  readonly fields: FieldCache;
  readonly content: RowContent;
  query?: QueryStep;
  groupReaders(): GroupReader[];
  /** Has the list's updates wait for a promise, which must not reject. */
  waitFor(promise: Promise<unknown>): void;
  /** Runs the list's pending update now. */
  flush(): void;
}

/** Whether the items are all there are. */
export const isComplete = ({ supply, awaitsFormats }: QueryInput): boolean =>
  supply.state === 'idle' && !supply.growth && !supply.isPartial && !awaitsFormats;

export interface QueryStep {
  /** What the supply is to ask its server for. It is the same object until that changes. */
  readonly remote?: RemoteQuery;
  /** The rows to show in place of the items. */
  readonly rows?: readonly unknown[];
  readonly value: RemoteQuery['query'];
  readonly isBusy: boolean;
  readonly fieldUses: FieldUse[];
  update(changed: PropertyValues): void;
  /** These items, or all, have to be read again. */
  forget(items?: Set<unknown>): void;
}
