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
  mergeProps,
  onMounted,
  onUnmounted,
  onUpdated,
  shallowRef,
  ssrContextKey,
  watch,
  type ComponentPublicInstance,
  type HTMLAttributes,
  type PublicProps,
  type Slots,
  type VNode,
} from 'vue';
import type { StickyInfiniteList } from '../../list/elements/sticky-infinite-list.js';
import {
  controlledSettings,
  entryAttributes,
  inOrder,
  isStale,
  NOTHING,
  renderForPrint,
  watchRows,
  type Snapshot,
} from '../list-binding.js';
import { AUTO, type ListKind } from '../list-kinds.js';
import { layoutAttributes, serverRows } from '../server-rows.js';
import { assignerFor, DEFERRED, start, upgrade, type Props } from '../settings.js';

/** What every component takes besides its own props. */
export type Passed = HTMLAttributes & PublicProps;

export type Instance<Own, OwnSlots, Tag> = Omit<
  ComponentPublicInstance,
  '$props' | '$slots' | '$el'
> & {
  $props: Own & Passed;
  $slots: OwnSlots;
  $el: Tag;
};

type Render = (entry: { item: unknown; index: number; level?: number }) => VNode[] | typeof AUTO;

export interface Contents {
  item?: Render;
  header?: Render;
  /** Besides those of the default slot. */
  children?: VNode[];
  /** What the element gets besides the author's own. */
  settings?: Props;
  listeners?: Props;
}

interface VueKind extends ListKind {
  /** Those that are no settings of the element. */
  props?: string[];
  /** By default, the slots `item` and `header`. */
  useContents?(slots: Slots): (props: Props, settings: Props) => Contents;
}

/** The array, an item, and the nested fields that a column can name. */
const WATCHED_DEPTH = 4;

/** A false `v-if` leaves a comment. */
const isBlank = ({ type, children }: VNode): boolean =>
  type === Comment || (type === Fragment && (children as VNode[]).every(isBlank));

// A component for each entry, so that a row renders again only when its own data changes.
const Entry = defineComponent(
  (props: {
    item: unknown;
    index: number;
    level?: number;
    render: Render;
    isHeader: boolean;
    stale: boolean;
  }) => {
    let shown: VNode | null | undefined;
    return () => {
      if (props.stale && shown !== undefined) return shown;
      const { item, index, level = 1, render, isHeader } = props;
      const content = render(isHeader ? { item, index, level } : { item, index });
      if (content === AUTO) return (shown = h('div', entryAttributes(props, true)));
      return (shown =
        isHeader && content.every(isBlank)
          ? null
          : h('div', entryAttributes(props, false), content));
    };
  },
  { name: 'StickyListEntry', props: ['item', 'index', 'level', 'render', 'isHeader', 'stale'] },
);

/** A component for a list's tag, which renders the rows and headers that the list asks for. */
export const listComponent = (name: string, kind: VueKind): unknown =>
  defineComponent(
    (props: { items?: readonly unknown[]; serverRows?: number }, { attrs, slots }) => {
      const element = shallowRef<StickyInfiniteList>();
      const reported = shallowRef<Snapshot<unknown>>();
      // The list detects a change by the array's identity, but a reactive array changes in place.
      const items = computed(() => (isReactive(props.items) ? [...props.items!] : props.items));
      const contentsOf = kind.useContents?.(slots);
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
      // The list itself reads items for plain cells, headers and a query, where Vue cannot see it.
      const mountedItems = (): unknown[] =>
        [...(reported.value?.rows ?? []), ...(reported.value?.headers ?? [])].map(
          ({ item }) => item,
        );
      watch(mountedItems, (items, _, onCleanup) => {
        const reactiveItems = items.filter(isReactive);
        onCleanup(
          watch(
            () => reactiveItems,
            () => element.value?.refresh(),
            { deep: WATCHED_DEPTH },
          ),
        );
      });
      onUnmounted(() => stopPrinting?.());
      onUpdated(() => assign?.(settings));

      return () => {
        const attributes: Props = { ...DEFERRED, ref: element };
        const given: Props = { items: items.value };
        for (const [name, value] of Object.entries(attrs)) {
          if (kind.type.elementProperties.has(camelize(name))) given[camelize(name)] = value;
          else attributes[name] = value;
        }
        const { item, header, children, ...own }: Contents = contentsOf?.(props, given) ?? {
          item: slots.item,
          header: slots.header,
        };
        settings = controlledSettings({ ...given, ...own.settings }, Boolean(header));
        const serverStyle = kind.serverStyle?.(settings);
        const hasServerLayout = cameFromServer && serverStyle !== false;
        const snapshot =
          reported.value ?? (hasServerLayout ? serverRows(settings, props.serverRows) : NOTHING);
        const layout = layoutAttributes(settings);
        const entries = inOrder(snapshot, 'reverse' in layout).flatMap((entry) => {
          const render = entry.isHeader ? header : item;
          return render
            ? h(Entry, { ...entry, render, stale: isStale(entry, snapshot, settings) })
            : [];
        });
        const hasServerRows = !reported.value && entries.length > 0;
        return h(kind.type.tag, mergeProps({ ...attributes, ...layout }, own.listeners ?? {}), [
          h(
            'div',
            { slot: 'rows', ...(hasServerLayout && serverStyle && { style: serverStyle }) },
            entries,
          ),
          ...(children ?? []),
          slots
            .default?.()
            .map((child) =>
              hasServerRows && child.props?.slot === 'empty' ? createCommentVNode() : child,
            ),
        ]);
      };
    },
    { name, props: ['items', 'serverRows', ...(kind.props ?? [])] as never[], inheritAttrs: false },
  );
