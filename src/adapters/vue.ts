import {
  camelize,
  Comment,
  computed,
  createCommentVNode,
  defineComponent,
  Fragment,
  getCurrentInstance,
  h,
  inject,
  isReactive,
  onMounted,
  onUnmounted,
  onUpdated,
  shallowRef,
  ssrContextKey,
  type ComponentPublicInstance,
  type HTMLAttributes,
  type PublicProps,
  type Slot,
  type VNode,
} from 'vue';
import type { StickyInfiniteList } from '../list/elements/sticky-infinite-list.js';
import {
  controlledSettings,
  inOrder,
  isSetting,
  isStale,
  NOTHING,
  renderForPrint,
  watchRows,
  type ListProps,
  type Snapshot,
} from './list-binding.js';
import { layoutAttributes, serverRows } from './server-rows.js';
import { assignerFor, DEFERRED, start, upgrade, type Props } from './settings.js';

// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- An interface can be augmented.
export interface StickyListProps<
  Item,
  Key extends string = string,
  Group extends string = string,
> extends ListProps<Item, Key, Group> {}

export interface StickyListSlots<Item> {
  /** A row. Without `items`, `item` is the index. */
  item?(row: { item: Item; index: number }): unknown;
  /** A section's header, from its first item. */
  header?(first: { item: Item; index: number }): unknown;
  /** Children for the element's own slots, such as `before` and `empty`. */
  default?(): unknown;
}

type StickyListComponent = new <
  Item = number,
  Key extends string = string,
  Group extends string = string,
>(
  props: StickyListProps<Item, Key, Group> & HTMLAttributes & PublicProps,
) => Omit<ComponentPublicInstance, '$props' | '$slots' | '$el'> & {
  $props: StickyListProps<Item, Key, Group> & HTMLAttributes & PublicProps;
  $slots: StickyListSlots<Item>;
  $el: StickyInfiniteList<Item>;
};

/** A false `v-if` leaves a comment. */
const isBlank = ({ type, children }: VNode): boolean =>
  type === Comment || (type === Fragment && (children as VNode[]).every(isBlank));

// A component for each entry, so that a row renders again only when its own data changes.
const Entry = defineComponent(
  (props: { item: unknown; index: number; render: Slot; isHeader: boolean; stale: boolean }) => {
    let shown: VNode | null | undefined;
    return () => {
      if (props.stale && shown !== undefined) return shown;
      const { item, index, render, isHeader } = props;
      const content = render({ item, index });
      return (shown =
        isHeader && content.every(isBlank)
          ? null
          : h('div', { [isHeader ? 'data-header-index' : 'data-index']: index }, content));
    };
  },
  { name: 'StickyListEntry', props: ['item', 'index', 'render', 'isHeader', 'stale'] },
);

/** A `<sticky-infinite-list>` whose rows and headers Vue renders, from the slots `item` and `header`. */
export const StickyList = defineComponent(
  (props: { items?: readonly unknown[]; serverRows?: number }, { attrs, slots }) => {
    const element = shallowRef<StickyInfiniteList>();
    const reported = shallowRef<Snapshot<unknown>>();
    // The list tells a change by the array's identity, but a reactive one changes in place.
    const items = computed(() => (isReactive(props.items) ? [...props.items!] : props.items));
    let settings: Props = {};
    let assign: (settings: Props) => void;

    const instance = getCurrentInstance()!;
    // A node that is being hydrated has its element already.
    const cameFromServer = Boolean(inject(ssrContextKey, null) ?? instance.vnode.el);
    let stopPrinting: (() => void) | undefined;
    onMounted(() => {
      const list = element.value!;
      upgrade(list);
      watchRows(list, (next) => (reported.value = next));
      (assign = assignerFor(list))(settings);
      start(list);
      stopPrinting = renderForPrint(list, () => instance.update());
    });
    onUnmounted(() => stopPrinting?.());
    onUpdated(() => assign?.(settings));

    return () => {
      const attributes: Props = { ...DEFERRED, ref: element };
      const given: Props = { items: items.value };
      for (const [name, value] of Object.entries(attrs)) {
        if (isSetting(camelize(name))) given[camelize(name)] = value;
        else attributes[name] = value;
      }
      settings = controlledSettings(given, Boolean(slots.header));
      const snapshot =
        reported.value ?? (cameFromServer ? serverRows(settings, props.serverRows) : NOTHING);
      const layout = layoutAttributes(settings);
      const entries = inOrder(snapshot, 'reverse' in layout).flatMap((entry) => {
        const render = entry.isHeader ? slots.header : slots.item;
        return render
          ? h(Entry, { ...entry, render, stale: isStale(entry, snapshot, settings) })
          : [];
      });
      const hasServerRows = !reported.value && entries.length > 0;
      return h('sticky-infinite-list', { ...attributes, ...layout }, [
        h('div', { slot: 'rows' }, entries),
        slots
          .default?.()
          .map((child) =>
            hasServerRows && child.props?.slot === 'empty' ? createCommentVNode() : child,
          ),
      ]);
    };
  },
  { name: 'StickyList', props: ['items', 'serverRows'], inheritAttrs: false },
) as unknown as StickyListComponent;
