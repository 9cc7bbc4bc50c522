// What the tools of a `<list-query>` work with.
import { isComplete, type QueryInput } from '../../data/steps.js';
import type { Controls, StoreQuery } from '../../data/query/store-query.js';
import type { ListPort } from '../../dom/list-port.js';

export type QueryElement = Controls['element'] &
  HTMLElement & { controls: boolean | string; updateUrl: boolean; sortBy?: string };

export interface ToolContext {
  element: QueryElement;
  host: HTMLElement & { sortBy?: string; src?: string };
  list: ListPort;
  store: QueryInput;
  query: StoreQuery;
  /** Aborts when the element lets go of the list. */
  signal: AbortSignal;
  /** Has the element read its controls again. */
  read(): void;
  /** Set by the tool that keeps the query, for controls that are added later. */
  kept?: { fill(control: Element): void; has(field: string): boolean };
}

export interface Tool {
  /** Adds to what the element has read from its controls. */
  extend?(controls: Controls): void;
  /** After each update of the list's data. */
  update?(): void;
}

/** Whether the list has every row that there is. A server that is asked the query sends only its matches. */
export const hasAllRows = (store: QueryInput): boolean =>
  store.kind !== 'ranges' && isComplete(store);

/** The rows that match, in their order. Undefined unless they are all here. */
export const allMatches = (store: QueryInput): readonly unknown[] | undefined =>
  hasAllRows(store) && !store.query?.isBusy ? (store.query?.rows ?? store.items) : undefined;

/** Whether rows are lacking for good, and not only until a file has come or a query is answered. */
export const staysPartial = (store: QueryInput): boolean =>
  !hasAllRows(store) &&
  (store.kind !== 'whole' || store.supply.state !== 'loading') &&
  !store.awaitsFormats;
