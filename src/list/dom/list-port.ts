import type { ListFeature, ListHandle } from './list-handle.js';
import type { ListParts } from './parts.js';

/** The key under which a list offers itself to a tag around it, which may be of another copy of the script. */
export const LIST_PORT = Symbol.for('scrollwork.list-port');

export interface ListPort extends ListHandle {
  readonly parts: ListParts;
  /** Adds a feature until `signal` aborts. Its `connect` is not called. */
  plugIn(feature: ListFeature, signal: AbortSignal): void;
}

declare global {
  interface HTMLElementEventMap {
    /** A list has started, which no observer would notice. */
    'list-connect': CustomEvent<null>;
  }
}
