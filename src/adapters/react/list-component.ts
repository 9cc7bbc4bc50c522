import {
  Children,
  createElement,
  isValidElement,
  memo,
  useRef,
  useState,
  useSyncExternalStore,
  type ForwardedRef,
  type ReactElement,
  type ReactNode,
} from 'react';
import { flushSync } from 'react-dom';
import type { StickyInfiniteList } from '../../list/elements/sticky-infinite-list.js';
import {
  controlledSettings,
  entryAttributes,
  inOrder,
  isStale,
  NOTHING,
  renderForPrint,
  watchRows,
  withNewestItems,
  type Snapshot,
} from '../list-binding.js';
import { AUTO, type ListKind } from '../list-kinds.js';
import { layoutAttributes, serverRows } from '../server-rows.js';
import type { Props } from '../settings.js';
import { beforePaint, sortProps, useCommit, useTag, type Events } from './tag.js';

export interface Renderers<Item> {
  /** Renders a row. Without `items`, `item` is the index. */
  renderItem: (item: Item, index: number) => ReactNode;
  /** Renders a section's header from its first item. `level` counts from 1. Null means no header. */
  renderHeader?: (item: Item, index: number, level: number) => ReactNode;
}

const EVENTS: Events = {
  onRangeChange: 'range-change',
  onStickyChange: 'sticky-change',
  onSectionToggle: 'section-toggle',
  onFollowChange: 'follow-change',
  onScrollerChange: 'scroller-change',
  onItemsProgress: 'items-progress',
  onItemsLoad: 'items-load',
  onScrollworkError: 'scrollwork-error',
};

interface EntryProps {
  item: unknown;
  index: number;
  level?: number;
  render(item: unknown, index: number, level?: number): ReactNode | typeof AUTO;
  isHeader: boolean;
  stale: boolean;
}

const Entry = memo(
  function Entry(entry: EntryProps) {
    const { item, index, level = 1, render, isHeader } = entry;
    const content = isHeader ? render(item, index, level) : render(item, index);
    if (isHeader && (content ?? false) === false) return null;
    const isAuto = content === AUTO;
    return createElement('div', entryAttributes(entry, isAuto), isAuto ? null : content);
  },
  (old, next) =>
    next.stale ||
    (!old.stale &&
      old.item === next.item &&
      old.index === next.index &&
      old.render === next.render),
);

const neverChanges = () => () => {};

/** Whether the component's first render was on the server, or hydrated what that wrote. */
function useCameFromServer(): boolean {
  const isServerMarkup = useSyncExternalStore(
    neverChanges,
    () => false,
    () => true,
  );
  return useState(isServerMarkup)[0];
}

const fillsEmptySlot = (child: ReactNode): boolean =>
  isValidElement<{ slot?: string }>(child) && child.props.slot === 'empty';

/** Renders a list's tag, and in it the rows and headers that it asks for. Children fill its slots. */
export function useList<Tag extends StickyInfiniteList>(
  kind: ListKind,
  props: Props,
  ref: ForwardedRef<Tag>,
  ownEvents?: Events,
): ReactElement {
  const {
    renderItem,
    renderHeader,
    serverRows: limit,
    children,
    ...rest
  } = props as unknown as Renderers<unknown> & { serverRows?: number; children?: ReactNode };
  const events = { ...EVENTS, ...ownEvents };
  const [reported, setReported] = useState<Snapshot<unknown>>();
  const newest = useRef(reported);
  const { attributes, settings: given } = sortProps(kind.type, events, rest as Props);
  const settings = controlledSettings(given, Boolean(renderHeader));

  const element = useTag(ref, settings, events, props, (list) =>
    watchRows(list, (next) => {
      newest.current = next;
      beforePaint(() => next === newest.current && setReported(next));
    }),
  );
  useCommit(
    () => renderForPrint(element.current!, () => flushSync(() => setReported(newest.current))),
    [],
  );

  const cameFromServer = useCameFromServer();
  const serverStyle = kind.serverStyle?.(settings);
  const hasServerLayout = cameFromServer && serverStyle !== false;
  const first = (): Snapshot<unknown> => (hasServerLayout ? serverRows(settings, limit) : NOTHING);
  const snapshot = reported ? withNewestItems(reported, settings) : first();
  const layout = layoutAttributes(settings);
  const entries = inOrder(snapshot, 'reverse' in layout).map((entry) => {
    const render = entry.isHeader ? renderHeader : renderItem;
    return (
      render &&
      createElement(Entry, { ...entry, render, stale: isStale(entry, snapshot, settings) })
    );
  });
  const hasServerRows = !reported && entries.length > 0;

  return createElement(
    kind.type.tag,
    { ...attributes, ...layout, ref: element },
    createElement(
      'div',
      { slot: 'rows', style: hasServerLayout ? serverStyle : undefined },
      entries,
    ),
    Children.map(children, (child) => (hasServerRows && fillsEmptySlot(child) ? null : child)),
  );
}
