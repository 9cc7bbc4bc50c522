import {
  camelize,
  Comment,
  computed,
  defineComponent,
  Fragment,
  getCurrentInstance,
  h,
  isReactive,
  onMounted,
  onUnmounted,
  onUpdated,
  shallowRef,
  type ComponentPublicInstance,
  type HTMLAttributes,
  type PublicProps,
  type Slot,
  type VNode,
} from 'vue';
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

export interface StickyListProps<Item> extends ListOptions<Item>, ListEvents<Item> {}

export interface StickyListSlots<Item> {
  /** A row. Without `items`, `item` is the index. */
  item?(row: { item: Item; index: number }): unknown;
  /** A section's header, from its first item. */
  header?(first: { item: Item; index: number }): unknown;
  /** Children for the element's own slots, such as `before` and `empty`. */
  default?(): unknown;
}

type StickyListComponent = new <Item = number>(
  props: StickyListProps<Item> & HTMLAttributes & PublicProps,
) => Omit<ComponentPublicInstance, '$props' | '$slots' | '$el'> & {
  $props: StickyListProps<Item> & HTMLAttributes & PublicProps;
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
  (props: { items?: readonly unknown[] }, { attrs, slots }) => {
    const element = shallowRef<StickyInfiniteList>();
    const snapshot = shallowRef<Snapshot<unknown>>(NOTHING);
    // The list tells a change by the array's identity, but a reactive one changes in place.
    const items = computed(() => (isReactive(props.items) ? [...props.items!] : props.items));
    let settings: Props = {};
    let assign: ReturnType<typeof bindList> | undefined;

    const update = (): void => {
      assign ??= bindList(element.value!, (next) => (snapshot.value = next));
      assign(settings, Boolean(slots.header));
    };
    const instance = getCurrentInstance()!;
    let stopPrinting: (() => void) | undefined;
    onMounted(() => {
      update();
      stopPrinting = renderForPrint(element.value!, () => instance.update());
    });
    onUnmounted(() => stopPrinting?.());
    onUpdated(update);

    const show = (entries: ListEntry[], render: Slot | undefined, isHeader: boolean) =>
      render &&
      mapKeyed(entries, (entry, key) => {
        const { item, index } = entry;
        return h(Entry, { key, item, index, render, isHeader, stale: isStale(entry, settings) });
      });

    return () => {
      const attributes: Props = { ref: element };
      settings = { items: items.value };
      for (const [name, value] of Object.entries(attrs)) {
        if (isSetting(camelize(name))) settings[camelize(name)] = value;
        else attributes[name] = value;
      }
      const { headers, rows } = snapshot.value;
      return h('sticky-infinite-list', attributes, [
        h('div', { slot: 'rows' }, [
          show(headers, slots.header, true),
          show(rows, slots.item, false),
        ]),
        slots.default?.(),
      ]);
    };
  },
  { name: 'StickyList', props: ['items'], inheritAttrs: false },
) as unknown as StickyListComponent;
