'use client';

import {
  Children,
  createElement,
  isValidElement,
  memo,
  useRef,
  useState,
  useSyncExternalStore,
  type HTMLAttributes,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react';
import { flushSync } from 'react-dom';
import { StickyInfiniteList } from '../../list/elements/sticky-infinite-list.define.js';
import {
  controlledSettings,
  inOrder,
  isStale,
  NOTHING,
  renderForPrint,
  watchRows,
  type ListProps,
  type Snapshot,
} from '../list-binding.js';
import { layoutAttributes, serverRows } from '../server-rows.js';
import type { Props } from '../settings.js';
import { component, sortProps, useCommit, useTag, type Events } from './tag.js';

type Renderer<Item> = (item: Item, index: number) => ReactNode;

export interface StickyListProps<Item, Key extends string = string, Group extends string = string>
  extends ListProps<Item, Key, Group>, HTMLAttributes<HTMLElement> {
  /** Renders a row. Without `items`, `item` is the index. */
  renderItem: Renderer<Item>;
  /** Renders a section's header from its first item. Null means no header. */
  renderHeader?: Renderer<Item>;
  /** The `<sticky-infinite-list>` element. */
  ref?: Ref<StickyInfiniteList<Item>>;
}

const EVENTS: Events = {
  onRangeChange: 'range-change',
  onStickyChange: 'sticky-change',
  onSectionToggle: 'section-toggle',
  onItemsProgress: 'items-progress',
  onItemsLoad: 'items-load',
  onScrollworkError: 'scrollwork-error',
};

interface EntryProps {
  item: unknown;
  index: number;
  render: Renderer<unknown>;
  isHeader: boolean;
  stale: boolean;
}

const Entry = memo(
  function Entry({ item, index, render, isHeader }: EntryProps) {
    const content = render(item, index);
    if (isHeader && (content ?? false) === false) return null;
    return createElement(
      'div',
      { [isHeader ? 'data-header-index' : 'data-index']: index },
      content,
    );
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

/** A `<sticky-infinite-list>` whose rows and headers React renders. Children fill its slots. */
export const StickyList = component<StickyInfiniteList>('StickyList', (props, ref) => {
  const {
    renderItem,
    renderHeader,
    serverRows: limit,
    children,
    ...rest
  } = props as unknown as StickyListProps<unknown>;
  const [reported, setReported] = useState<Snapshot<unknown>>();
  const newest = useRef(reported);
  const { attributes, settings: given } = sortProps(StickyInfiniteList, EVENTS, rest as Props);
  const settings = controlledSettings(given, Boolean(renderHeader));

  const element = useTag(ref, settings, EVENTS, props, (list) =>
    watchRows(list, (next) => {
      newest.current = next;
      // A plain update would come after the paint. The event may fire inside an effect, where
      // React cannot flush, hence the microtask.
      queueMicrotask(() => next === newest.current && flushSync(() => setReported(next)));
    }),
  );
  useCommit(
    () => renderForPrint(element.current!, () => flushSync(() => setReported(newest.current))),
    [],
  );

  const cameFromServer = useCameFromServer();
  const snapshot = reported ?? (cameFromServer ? serverRows(settings, limit) : NOTHING);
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
    'sticky-infinite-list',
    { ...attributes, ...layout, ref: element },
    createElement('div', { slot: 'rows' }, entries),
    Children.map(children, (child) => (hasServerRows && fillsEmptySlot(child) ? null : child)),
  );
}) as <Item = number, Key extends string = string, Group extends string = string>(
  props: StickyListProps<Item, Key, Group>,
) => ReactElement;
