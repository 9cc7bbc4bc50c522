import { css } from 'lit';
import { either, flag, text, unquote } from '../../core/element/converters.js';
import { wrapperStyles } from '../../core/element/element.js';
import { emit, listen } from '../../core/element/events.js';
import { lateCode } from '../../core/element/late-code.js';
import { labelOf } from '../../core/words/label.js';
import { warn } from '../../core/element/report.js';
import { setting } from '../../core/element/setting.js';
import { timingOf } from '../../core/page/history-entry.js';
import { elementsOf, windowOf } from '../../core/page/dom.js';
import { languageOf } from '../../core/page/language.js';
import { controlsIn, markSortControls, readControls, SEARCH_BOX } from '../data/query/controls.js';
import { keysOfSort, sortAfterPress } from '../data/query/sort-order.js';
import { STORE, type QueryInput } from '../data/steps.js';
import { LIST_PORT } from '../dom/list-port.js';
import { LIST } from '../features/headers/list-context.js';
import { queryOf } from '../features/query-of.js';
import { ListWrapper } from './list-wrapper.js';
import type { Query } from '../data/fetch/remote-query.js';
import type { StoreQuery } from '../data/query/store-query.js';
import type { Extend } from '../features/query-tools/query-tools.js';
import type { InfiniteList } from './infinite-list.js';

export interface QueryChangeDetail extends Query {
  /** The number of matches, if it is known by then. */
  count?: number;
}

declare global {
  interface HTMLElementTagNameMap {
    'list-query': ListQuery;
  }
  interface HTMLElementEventMap {
    'query-change': CustomEvent<QueryChangeDetail>;
  }
}

type List = InfiniteList & { [STORE]?: QueryInput; sortBy?: string };

/** Markup that `query-tools/` is for. */
const TOOLS =
  '[data-min], [data-max], [data-options], [data-separator], [data-total], [data-export], input[data-filter]:not([type=checkbox], [type=radio])';
/** A framework or another script may still bring the list until then. */
const LIST_WAIT_MS = 2000;

const LISTS = 'sticky-infinite-list, sticky-infinite-grid, sticky-infinite-table';

/**
 * Searches, filters and sorts the list within it, by the form controls beside that.
 *
 * @tag list-query
 * @slot - A list, and its controls.
 * @fires query-change - The rows for a new query show: `{ search, filters, sort, count }`, and `ranges` if there are any.
 * @cssState busy - The rows for the query are being found or fetched.
 */
export class ListQuery extends ListWrapper {
  static override tag = 'list-query';

  static override styles = [
    wrapperStyles,
    css`
      [role='status'] {
        position: fixed;
        width: 1px;
        height: 1px;
        overflow: clip;
        clip-path: inset(50%);
      }
    `,
  ];

  /** Builds a search box, filters, the count and a download button from the data. A value lists the fields to filter by. */
  @setting(either(flag, text)) controls: boolean | string = false;

  /** Keeps the search, filters and order in the address, and starts from those that it has. */
  @setting(flag) updateUrl: boolean = false;

  /** The fields to search, with commas between. Unset, it is the text that rows show. */
  @setting(text) fields: string | undefined = undefined;

  /** The field to sort by; `-field` descends. For several, put commas between them. */
  @setting(text) sortBy: string | undefined = undefined;

  /** The parameter of `src` that takes the search. For paged data, the search box's `name` does as well. */
  @setting(text) searchParam: string | undefined = undefined;

  /** The parameter of `src` that takes the field to sort by. */
  @setting(text) sortParam: string | undefined = undefined;

  /** The parameter that takes `asc` or `desc`. Unset, a descending field is sent as `-field`. */
  @setting(text) orderParam: string | undefined = undefined;

  /** How the order is written into `sort-param`, as in `{field},{order}`. The order is `asc` or `desc`. */
  @setting(text) sortFormat: string | undefined = undefined;

  /** What screen readers hear before the number of matches, where there is no `<output>`. */
  @setting(text) label: string = 'Results:';

  /** @internal */
  protected override readonly listMark: symbol = LIST;

  #attached?: {
    list: List;
    store: QueryInput;
    query: StoreQuery;
    signal: AbortSignal;
    hasTools?: boolean;
    extend?: Extend;
  };
  /** The order that this element and the list's query last agreed on. */
  #sort?: string;
  /** The query of the last `query-change`, or the first. */
  #lastEmitted?: string;
  #count?: number;
  /** What a search box held before the word that an input method is composing in it. */
  #settled = new Map<Element, string>();
  #announcer = Object.assign(this.ownerDocument.createElement('div'), { role: 'status' });

  /** The number of matches, once it is known. */
  get count(): number | undefined {
    return this.#count;
  }

  /** Resolves when the rows for the newest query and items all show. */
  get queryComplete(): Promise<void> {
    return (async () => {
      const tag = this.querySelector(`:is(${LISTS}):not(:defined)`)?.localName;
      if (tag) await customElements.whenDefined(tag);
      await this.updateComplete;
      await this.#attached?.list.layoutComplete;
    })();
  }

  /** Answers afresh, after a script has set a control's value or changed items in place. */
  refresh(): void {
    this.#attached?.query.forget();
    this.#read();
    this.#attached?.store.flush();
  }

  /** @internal */
  protected override connected(signal: AbortSignal): void {
    super.connected(signal);
    const later = (): void => this.requestUpdate();
    listen(this, 'input change', (event) => this.#onInput(event), signal);
    const watchComposing = (): unknown =>
      import('../data/query/composing.js').then(
        (code) => code.watchComposing(this, this.#settled, () => this.#readForUser(true), signal),
        // Without that code, each step of a word is searched for.
        () => {},
      );
    listen(this, 'focusin', watchComposing, signal, { once: true });
    listen(this, 'click', (event) => this.#onClick(event), signal);
    // A browser puts back what was typed as the page shows; a form resets after its event.
    listen(windowOf(this), 'pageshow DOMContentLoaded', later, signal);
    listen(this.getRootNode(), 'reset', () => setTimeout(later), signal);
    // At once, so that the list's first request carries the query.
    listen(this, 'list-connect', () => this.findList(), signal);
    setTimeout(() => {
      if (!signal.aborted && !this.#lastEmitted && !this.querySelector(LISTS))
        warn(this, `it has no list to drive. Put one of these in it: ${LISTS}.`);
    }, LIST_WAIT_MS);
    this.findList();
  }

  /** @internal */
  protected override attachList(list: List, signal: AbortSignal): void {
    const store = list[STORE];
    if (!store)
      return warn(
        this,
        `its list is of another release of Scrollwork. Load both from one release.`,
      );
    const query = queryOf(store, list[LIST_PORT]);
    const release = (): void => {
      if (this.contains(list) || query.controls?.element !== this) return;
      query.setControls();
      query.setSort(list.sortBy ?? '', false);
    };
    this.#attached = { list, store, query, signal };
    this.#sort = undefined;
    list[LIST_PORT].plugIn({ willUpdate: () => this.#report() }, signal);
    signal.addEventListener('abort', () => {
      this.#attached = undefined;
      // A list that leaves the page with it keeps its answer, or it would ask its server for all rows.
      list.addEventListener('list-connect', release, { once: true });
      release();
    });
    this.#read();
  }

  protected override updated(): void {
    if (!this.#announcer.parentNode) this.renderRoot.append(this.#announcer);
    this.#read();
  }

  #onInput(event: Event): void {
    const [control] = elementsOf(event);
    if (control.matches('select[data-sort]')) this.sortBy = (control as HTMLSelectElement).value;
    if (control.matches(`${SEARCH_BOX}, [data-filter], [data-sort], [data-min], [data-max]`))
      this.#readForUser(control.matches(`${SEARCH_BOX}, [data-min], [data-max]`));
  }

  #onClick(event: Event): void {
    const buttons = controlsIn<HTMLElement>(this, '[data-sort]:not(select)');
    const button = elementsOf(event).find((element) => buttons.includes(element));
    if (!button) return;
    this.sortBy = sortAfterPress(
      unquote(button.dataset.sort!),
      keysOfSort(this.#sort ?? '', this.#attached?.store.items),
      (event as MouseEvent).shiftKey,
    );
    this.#readForUser(false);
  }

  #readForUser(isTyped: boolean): void {
    const { list, store, query } = this.#attached ?? {};
    const before = query?.value;
    this.#read(isTyped);
    // A row that the list still waits for is not one of the user's new results.
    if (query?.value !== before) list![LIST_PORT].dropTarget();
    store?.flush();
  }

  /** Writes what the controls and `sort-by` say to the list's query. */
  #read(isTyped = false): void {
    const sort = this.sortBy ?? controlsIn(this, 'select[data-sort]')[0]?.value ?? '';
    const query = this.#attached?.query;
    const isFirst = this.#sort === undefined;
    // With no order of its own, it leaves a table the order that it has.
    if (sort !== (this.#sort ?? '')) query?.setSort(sort, !isFirst && this.hasUpdated);
    markSortControls(this, (this.#sort = sort));
    const controls = readControls(this, this.#settled);
    this.#attached?.extend?.(controls);
    query?.setControls(controls, isTyped);
    this.#startTools();
    if (query) this.toggleState('busy', query.status.isBusy);
  }

  /** The list waits for the tools if its first rows depend on them. Otherwise they come with the first query. */
  #startTools(): void {
    const attached = this.#attached;
    if (!attached || attached.hasTools) return;
    const { list, store, query, signal } = attached;
    const isNamed = this.controls || this.updateUrl || this.querySelector(TOOLS);
    const isFirst = isNamed || timingOf(windowOf(this))?.type === 'back_forward';
    if (!isFirst && !query.restarts && !query.value.search) return;
    attached.hasTools = true;
    const starting = import('../features/query-tools/query-tools.js')
      .then(({ startTools }) => startTools(this, list, (isTyped) => this.#read(isTyped), signal))
      .then((extend) => {
        attached.extend = extend;
        this.#read();
      });
    const started = isNamed ? lateCode(this, 'its controls', starting) : starting.catch(() => {});
    if (isFirst) store.waitFor(started);
  }

  /** Runs after each update of the list's data. */
  #report(): void {
    const { list, query } = this.#attached!;
    if (!this.contains(list)) return this.requestUpdate();
    const {
      value,
      status: { count, isFinal, isBusy },
    } = query;
    this.#startTools();
    // A table's head has changed the order.
    if (value.sort !== this.#sort) this.sortBy = this.#sort = value.sort;
    this.#count = isFinal ? count : undefined;
    this.toggleState('busy', isBusy);
    const number =
      count === undefined ? '' : count.toLocaleString(languageOf(this)) + (isFinal ? '' : '+');
    const outputs = controlsIn<HTMLOutputElement>(this, 'output:not([data-total])');
    // The old number stays meanwhile, so that nothing flickers and one number is announced.
    if (number || !isBusy)
      for (const output of outputs) if (output.value !== number) output.value = number;

    const written = JSON.stringify(value);
    if (written === (this.#lastEmitted ??= written) || isBusy) return;
    this.#lastEmitted = written;
    this.#announcer.textContent =
      number && !outputs.length ? `${labelOf(this, 'label')} ${number}` : '';
    // After the list's own update, which is under way.
    queueMicrotask(() => emit(this, 'query-change', { ...value, count: this.count }));
  }
}
