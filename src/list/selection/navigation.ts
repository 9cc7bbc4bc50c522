import { hasCells } from '../dom/semantics.js';
import type { Cursor } from './cursor.js';
import { tableRowOf, type View } from './view.js';

/** An arrow's way: 1 for onward and -1 for back, along the list and across it. */
function wayOf({ host }: View, key: string): { along?: number; across?: number } {
  const down = { ArrowUp: -1, ArrowDown: 1 }[key];
  const right = { ArrowLeft: -1, ArrowRight: 1 }[key];
  const onward = right && (host.matches(':dir(rtl)') ? -right : right);
  return host.axis === 'vertical'
    ? { along: down, across: onward }
    : { along: onward, across: down };
}

function goToColumn({ list }: View, cursor: Cursor, column: number): void {
  // A framework may not have rendered the row yet. The head has the same columns.
  const row = tableRowOf(cursor.mounted?.element) ?? list.parts.head!.firstElementChild!;
  const cells = [...row.children] as HTMLElement[];
  const shown = cells.flatMap(({ hidden }, at) => (hidden ? [] : at));
  const nearest =
    column > cursor.column
      ? shown.find((at) => at >= column)
      : shown.findLast((at) => at <= column);
  cursor.column = nearest ?? shown.at(column > cursor.column ? -1 : 0) ?? 0;
  cursor.goTo();
}

/** Folds, or else goes from cell to cell, from item to item, or out to the header. */
function goAcross(view: View, cursor: Cursor, direction: number): void {
  const { host, list } = view;
  const { stops, column } = cursor;
  const stop = cursor.stop!;
  const { order, lineAt } = list.content.shape;
  if (stop.level) {
    const isFolded = order.foldedLevel?.(cursor.index!) === stop.level;
    if (isFolded !== direction > 0)
      return cursor.goTo(direction > 0 ? stops.next(stop, 1) : stops.parent(stop));
    host.toggleSection!(cursor.index!, !isFolded, stop.level);
    return cursor.goTo();
  }
  const { start, end } = lineAt(stop.place);
  if (hasCells(host) && column + direction >= 0) goToColumn(view, cursor, column + direction);
  else if ('columnCount' in host || end - start > 1) cursor.goTo(stops.next(stop, direction));
  else if (direction < 0) cursor.goTo(stops.parent(stop));
}

/**
 * Moves the cursor as a key asks. Returns whether it is such a key. A text field keeps those that
 * move its caret.
 */
export function navigate(
  view: View,
  cursor: Cursor,
  event: KeyboardEvent,
  inField: boolean,
): boolean {
  const { key, ctrlKey, metaKey } = event;
  const { along, across } = wayOf(view, key);
  const page = { PageUp: -1, PageDown: 1 }[key];
  const edge = { Home: -1, End: 1 }[key];
  if (!(along || across || page || edge)) return false;
  if (inField && !/^(Page|Arrow)(Up|Down)$/.test(key)) return false;

  const { stop, stops } = cursor;
  const isInRow = hasCells(view.host) && stop && !stop.level && !(ctrlKey || metaKey);
  if (edge && isInRow) goToColumn(view, cursor, edge * Infinity);
  else if (edge) {
    cursor.goTo(stops.edge(edge));
    if (hasCells(view.host)) goToColumn(view, cursor, edge * Infinity);
  } else if (!stop)
    cursor.goTo((inField && key === 'ArrowUp' && stops.edge(1)) || cursor.visibleEdge(-1));
  else if (page) cursor.page(page);
  else if (along) cursor.goToLineOf(stops.nextLine(stop, along));
  else goAcross(view, cursor, across!);
  return true;
}
