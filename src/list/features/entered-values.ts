import { listen } from '../../core/element/events.js';
import { warn } from '../../core/element/report.js';
import type { ListFeature, ListHandle } from '../dom/list-handle.js';
import type { Mounted } from '../dom/row.js';
import { holderOf } from '../dom/stage.js';

const MAX_EDITED = 1000;

/** Keeps the rows that the user has entered something in, so that it shows again and is submitted. */
export function enteredValues(host: HTMLElement, list: ListHandle): ListFeature {
  /** The latest is last. */
  let edited: Mounted[] = [];

  function onInput({ target }: Event): void {
    const mounted = new Set(list.mounted);
    const row = holderOf([...mounted], target as Node);
    if (!row) return;
    row.edited = true;
    edited = [
      ...edited.filter((other) => other !== row && other.edited && mounted.has(other)),
      row,
    ];
    if (edited.length <= MAX_EDITED) return;
    edited.shift()!.edited = false;
    warn(
      host,
      `it keeps what was entered in ${MAX_EDITED} rows, and now loses the oldest. Store it in the items.`,
    );
  }

  function onReset({ target, defaultPrevented }: Event): void {
    if (defaultPrevented || !(target as Node).contains(host)) return;
    for (const row of edited) row.edited = false;
    list.requestLayout();
  }

  return {
    connect(signal) {
      listen(host, 'input change', onInput, signal, { capture: true });
      listen(host.getRootNode(), 'reset', onReset, signal);
    },
  };
}
