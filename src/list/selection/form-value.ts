import { asText } from '../data/fields/field.js';
import { SelectedRows, type Entry } from './selected-rows.js';
import { MAX_LISTED, type Selection } from './selection.js';

const STATE_VERSION = 1;

interface Control extends HTMLElement {
  name?: string;
  required: boolean;
}

/** A key that is an object loses its identity when the page is left. */
const plainKeysOf = (entries: Map<unknown, Entry>): unknown[] =>
  [...entries].flatMap(([id, { key }]) =>
    typeof id === 'string' ? [typeof key === 'number' ? key : id] : [],
  );

/** What the browser keeps for Back and Forward. */
const stateOf = ({ keys, spans, exceptions }: SelectedRows): string =>
  JSON.stringify({
    version: STATE_VERSION,
    keys: plainKeysOf(keys),
    spans: spans.map(({ start, end }) => [String(start), String(end)]),
    exceptions: plainKeysOf(exceptions),
  });

/** Undefined for a state that is not one of ours. */
export function rowsOfState(state: unknown): SelectedRows | undefined {
  const rowsOf = (keys: unknown[]): SelectedRows => SelectedRows.of(keys.map((key) => ({ key })));
  try {
    const { version, keys, spans, exceptions } = JSON.parse(state as string);
    if (version !== STATE_VERSION) return undefined;
    return Object.assign(rowsOf(keys), {
      spans: spans.map(([start, end]: string[]) => ({ start: Number(start), end: Number(end) })),
      exceptions: rowsOf(exceptions).keys,
    });
  } catch {
    return undefined;
  }
}

/** Gives the form a selection's keys. It refuses one that it would have only in part. */
export function writeFormValue(
  host: Control,
  internals: ElementInternals,
  selection: Selection,
  {
    isDisabled,
    anchor,
    error,
    limitMessage,
  }: { isDisabled: boolean; anchor?: HTMLElement; error: string; limitMessage: string },
): void {
  const { name, required } = host;
  const { rows } = selection;
  const { count } = rows;
  const submits = name && !isDisabled;
  const entries = submits && count <= MAX_LISTED ? selection.entries : [];
  const isWhole = !submits || entries.length === count;
  const data = new FormData();
  if (isWhole) for (const { key } of entries) data.append(name!, asText(key));
  const isKept = submits && rows.keys.size <= MAX_LISTED;
  // On a server, other rows may have these indices by the time that the page is back.
  const kept = selection.isIndexed ? rows : SelectedRows.of(entries);
  internals.setFormValue(data, isKept ? stateOf(kept) : null);

  const valueMissing = required && !count && !isDisabled;
  // The browser's own words, in the user's language.
  const missing =
    valueMissing &&
    Object.assign(host.ownerDocument.createElement('select'), { required }).validationMessage;
  internals.setValidity(
    { valueMissing, rangeOverflow: !isWhole, customError: Boolean(error) },
    // It throws for an empty message, and for an anchor that has just been moved out.
    error || missing || limitMessage || ' ',
    anchor && host.contains(anchor) ? anchor : undefined,
  );
}
