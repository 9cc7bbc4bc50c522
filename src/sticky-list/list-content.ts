import type { PropertyValues } from 'lit';
import { listen } from '../core/element/events.js';
import { onReloadRequest } from '../core/element/reload.js';
import { Folds } from './data/folds.js';
import { ItemSource } from './data/item-source.js';
import type { ListData } from './data/list-data.js';
import type { ListDriver } from './list-driver.js';
import { ListInputs } from './list-inputs.js';
import type { ListParts, Status } from './list-parts.js';
import type { ListSettings } from './list-settings.js';
import { RowOrder } from './model/row-order.js';
import { ControlledRows, rowParentOf } from './rows/controlled-rows.js';
import { RenderedRows, type Renderers } from './rows/rendered-rows.js';
import type { RowSupplier } from './rows/row.js';

const REPLACES_ROWS = ['controlled', 'axis'];
const RENDERS_AGAIN = ['renderItem', 'renderHeader', 'renderHeaderState'];
const REVISES_DATA = [
  ...RENDERS_AGAIN,
  ...'items keyOf count direction negativeCount src reverse anchor follow groupBy sectionOf'.split(
    ' ',
  ),
  ...'renderDivider foldable itemRole searchable textOf'.split(' '),
];

/** Turns changes to a list's settings and children into revisions for its driver. */
export class ListContent {
  readonly source: ItemSource;
  readonly inputs: ListInputs;
  /** The newest data and order, which the page may not show yet. */
  data: ListData;
  order: RowOrder;

  #host: ListSettings<unknown>;
  #driver: ListDriver;
  #parts: ListParts;
  #folds = new Folds();
  #supplier?: RowSupplier;
  #structure = '';
  #mutations?: MutationObserver;
  #loadedItems?: readonly unknown[];
  #childrenChanged = true;
  #request: { revise?: boolean; renderAgain?: boolean; toggled?: number } = {};

  constructor(host: ListSettings<unknown>, driver: ListDriver, parts: ListParts) {
    this.#parts = parts;
    this.#host = host;
    this.#driver = driver;
    this.inputs = new ListInputs(host);
    ({ data: this.data, order: this.order } = driver.stage.mounted);
    this.source = new ItemSource(host, (items) => {
      if (items) host.items = this.#loadedItems = items;
      host.requestUpdate();
    });
  }

  get status(): Status | undefined {
    const { state } = this.source;
    if (state === 'error') return state;
    if (this.data.size) return undefined;
    return state === 'loading' ? state : 'empty';
  }

  connect(signal: AbortSignal): void {
    const host = this.#host;
    const childrenChanged = (): void => {
      this.#childrenChanged = true;
      host.requestUpdate();
    };
    const mutations = (this.#mutations = new MutationObserver((records) => {
      const ofRole = records.some(({ attributeName }) => attributeName === 'role');
      if (ofRole) this.#request.revise = true;
      if (!records.every((record) => this.#isOwnWork(record))) childrenChanged();
    }));
    mutations.observe(host, { childList: true, attributeFilter: ['role'] });
    signal.addEventListener('abort', () => mutations.disconnect());
    // No observer sees a template's content stream in.
    listen(host.ownerDocument, 'DOMContentLoaded', childrenChanged, signal);
    onReloadRequest(host, () => (host.src ? this.source.load('no-cache') : undefined), signal);
    childrenChanged();
  }

  /** Whether this is only the list putting in the box for the rows it renders. */
  #isOwnWork({ addedNodes, removedNodes }: MutationRecord): boolean {
    const [added] = addedNodes as NodeListOf<Element>;
    const alone = addedNodes.length === 1 && !removedNodes.length;
    return alone && !this.#host.controlled && added.slot === 'rows';
  }

  refresh(): void {
    this.#request.revise = this.#request.renderAgain = true;
    this.#host.requestUpdate();
  }

  /** Returns the section's first index, if that changed anything. */
  fold(index: number, folded: boolean): number | undefined {
    const { data } = this;
    if (!data.has(index) || !data.hasSections || folded === this.order.isFolded(index))
      return undefined;
    const section = data.sectionOf(index);
    this.#folds.set(data, section, folded);
    Object.assign(this.#request, { revise: true, toggled: section.start });
    this.#host.requestUpdate();
    return section.start;
  }

  /** Before an update: starts loads, and reads the children, either of which may set `items`. */
  prepare(changed: PropertyValues): void {
    const host = this.#host;
    const isNew = (name: string): boolean => changed.has(name);
    if (isNew('items') && host.items && host.items !== this.#loadedItems) this.source.cancel();
    if (isNew('src') || isNew('itemsPath')) void this.source.load();
    if (!this.#childrenChanged && !isNew('itemsPath')) return;
    this.source.readInline();
    if (this.inputs.readTemplates()) this.#supplier = undefined;

    const watch = (nodes: Iterable<Element>, init: MutationObserverInit): void => {
      for (const node of nodes) this.#mutations?.observe(node, init);
    };
    watch(host.querySelectorAll(':scope > script'), {
      childList: true,
      characterData: true,
      subtree: true,
    });
    if (!host.controlled) return;
    const parent = rowParentOf(host);
    if (parent !== host) watch([parent], { childList: true });
    watch(parent.children, { attributeFilter: ['data-index', 'data-header-index'] });
  }

  /** Hands the driver what has changed. Returns whether the data did. */
  commit(changed: PropertyValues): boolean {
    const host = this.#host;
    const any = (names: string[]): boolean => names.some((name) => changed.has(name));
    const { revise, renderAgain, toggled } = this.#request;
    this.#request = {};
    this.#childrenChanged = false;

    const structure = [host.renderDivider, host.renderItem, host.renderHeader].map(Boolean).join();
    const replace = !this.#supplier || any(REPLACES_ROWS) || structure !== this.#structure;
    const awaitsItems = Boolean(host.src) || this.source.state !== 'idle';
    if (!replace && !revise && !any(REVISES_DATA) && (this.data.items || !awaitsItems))
      return false;

    this.#structure = structure;
    const { stage, layout } = this.#driver;
    if (replace) {
      this.#supplier = host.controlled
        ? new ControlledRows(host, this.#parts.windowBox, () => layout.rows.pitch)
        : new RenderedRows(host as Renderers, this.inputs.templates, () => stage.mounted.data);
    }
    const data = (this.data = this.inputs.data(awaitsItems));
    const order = (this.order = new RowOrder(data.range, host.reverse, this.#folds.rangesIn(data)));
    const supplier = this.#supplier!;
    this.#driver.revise({
      data,
      order,
      supplier,
      renderAgain: renderAgain || any(RENDERS_AGAIN),
      toggled,
    });
    return true;
  }
}
