'use client';

import {
  createElement,
  memo,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
  type HTMLAttributes,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react';
import { flushSync } from 'react-dom';
import type { ListEntry } from '../list/dom/range-change.js';
import type { StickyInfiniteList } from '../list/elements/sticky-infinite-list.js';
import {
  bindList,
  isSetting,
  isStale,
  mapKeyed,
  NOTHING,
  renderForPrint,
  type ListEvents,
  type ListOptions,
  type Props,
  type Snapshot,
} from './list-binding.js';

type Renderer<Item> = (item: Item, index: number) => ReactNode;

export interface StickyListProps<Item>
  extends ListOptions<Item>, ListEvents<Item>, HTMLAttributes<HTMLElement> {
  /** Renders a row. Without `items`, `item` is the index. */
  renderItem: Renderer<Item>;
  /** Renders a section's header from its first item. Null means no header. */
  renderHeader?: Renderer<Item>;
  /** The `<sticky-infinite-list>` element. */
  ref?: Ref<StickyInfiniteList<Item>>;
}

const EVENTS: Record<keyof ListEvents<unknown>, string> = {
  onRangeChange: 'range-change',
  onStickyChange: 'sticky-change',
  onSectionToggle: 'section-toggle',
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

/** A `<sticky-infinite-list>` whose rows and headers React renders. Children fill its slots. */
export function StickyList<Item = number>(props: StickyListProps<Item>): ReactElement {
  const { renderItem, renderHeader, children, ref, ...rest } = props;
  const [snapshot, setSnapshot] = useState<Snapshot<Item>>(NOTHING);
  const newest = useRef(snapshot);
  const element = useRef<StickyInfiniteList<Item>>(null);
  const binding = useRef<{ props: Props; assign: ReturnType<typeof bindList> }>(null);

  const settings: Props = {};
  // The list gives itself a role and a tabindex, possibly before hydration.
  const attributes: Props = { ref: element, suppressHydrationWarning: true };
  for (const [name, value] of Object.entries(rest))
    if (!(name in EVENTS)) (isSetting(name) ? settings : attributes)[name] = value;

  useLayoutEffect(() => {
    if (!binding.current) {
      const list = element.current!;

      const assign = bindList(list, (next) => {
        newest.current = next;
        // A plain update would come after the paint. The event may fire inside an effect, where
        // React cannot flush, hence the microtask.
        queueMicrotask(() => next === newest.current && flushSync(() => setSnapshot(next)));
      });
      binding.current = { props: rest, assign };
      for (const [name, type] of Object.entries(EVENTS))
        list.addEventListener(type, (event) =>
          (binding.current!.props[name] as EventListener | undefined)?.(event),
        );
    }
    binding.current.props = rest;
    binding.current.assign(settings, Boolean(renderHeader));
  }, [props]);
  useLayoutEffect(
    () => renderForPrint(element.current!, () => flushSync(() => setSnapshot(newest.current))),
    [],
  );
  useImperativeHandle(ref, () => element.current!, []);

  const show = (entries: ListEntry<Item>[], render: Renderer<Item>, isHeader: boolean) =>
    mapKeyed(entries, (entry, key) =>
      createElement(Entry, {
        key,
        item: entry.item,
        index: entry.index,
        render: render as Renderer<unknown>,
        isHeader,
        stale: isStale(entry, props),
      }),
    );

  return createElement(
    'sticky-infinite-list',
    attributes,
    createElement(
      'div',
      { slot: 'rows' },
      renderHeader && show(snapshot.headers, renderHeader, true),
      show(snapshot.rows, renderItem, false),
    ),
    children,
  );
}
