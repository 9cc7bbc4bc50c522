import { css, html, type TemplateResult } from 'lit';
import { text, unquote } from '../../core/element/converters.js';
import { ScrollworkElement, wrapperStyles } from '../../core/element/element.js';
import { emit, listen } from '../../core/element/events.js';
import { setting } from '../../core/element/setting.js';
import { elementsOf, windowOf } from '../../core/page/dom.js';
import { LIST_PORT, type ListPort } from '../dom/list-port.js';
import {
  controlsIn,
  markSortControls,
  readQuery,
  SEARCH_BOX,
  sortAfterPress,
} from '../query/controls.js';
import { QUERY_PORT, type QueryPort } from '../query/port.js';
import { QueryRun, type Tally } from '../query/query-run.js';
import type { Query } from '../sources/list-query.js';
import { languageOf } from '../sources/values/columns.js';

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

type List = Element & { [QUERY_PORT]: QueryPort; [LIST_PORT]: ListPort };

const isList = (element: Element): element is List => QUERY_PORT in element;

/**
 * Searches, filters and sorts the list within it, by the form controls beside that.
 *
 * @tag list-query
 * @slot - A list, and its controls.
 * @fires query-change - The rows for a new query show: `{ search, filters, sort, count }`.
 * @cssState busy - The rows for the query are being found or fetched.
 */
export class ListQuery extends ScrollworkElement {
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

  /** The fields to search, with commas between. Unset, it is the text that rows show. */
  @setting(text) fields: string | undefined = undefined;

  /** The field to sort by; `-field` descends. */
  @setting(text) sortBy: string | undefined = undefined;

  /** The parameter of `src` that takes the search. For paged data, the search box's `name` does as well. */
  @setting(text) searchParam: string | undefined = undefined;

  /** The parameter of `src` that takes the field to sort by. */
  @setting(text) sortParam: string | undefined = undefined;

  /** The parameter that takes `asc` or `desc`. Unset, a descending field is sent as `-field`. */
  @setting(text) orderParam: string | undefined = undefined;

  /** What screen readers hear before the number of matches, where there is no `<output>`. */
  @setting(text) label: string = 'Results:';

  #list?: List;
  #run?: QueryRun;
  #query?: Query;
  /** The query that `query-change` last told of, or the first. */
  #told?: string;
  #tally: Tally;
  #announcement = '';

  /** The number of matches, once it is known. */
  get count(): number | undefined {
    return this.#tally?.isFinal ? this.#tally.count : undefined;
  }

  /** Answers afresh, after a script has set a control's value or changed items in place. */
  refresh(): void {
    this.#run?.forget();
    this.#read(false);
  }

  /** @internal */
  protected override connected(signal: AbortSignal): void {
    super.connected(signal);
    const later = (): void => this.requestUpdate();
    listen(this, 'input change', (event) => this.#onInput(event), signal);
    listen(this, 'click', (event) => this.#onClick(event), signal);
    listen(this, 'list-connect', later, signal);
    // A browser puts back what was typed as the page shows; a form resets after its event.
    listen(windowOf(this), 'pageshow DOMContentLoaded', later, signal);
    listen(this.getRootNode(), 'reset', () => setTimeout(later), signal);
    later();
  }

  protected override willUpdate(): void {
    // A list that leaves the page with it keeps its answer, or it would ask its server for all rows.
    const isActive = this.isRunning || this.#list;
    const list = isActive && [...this.querySelectorAll('*')].find(isList);
    if (list !== this.#list) {
      this.#run?.end();
      this.#list = list;
      this.#run = list && new QueryRun(this, list[QUERY_PORT], (...state) => this.#show(...state));
    }
    this.#read(false);
  }

  protected override render(): TemplateResult {
    return html`<slot @slotchange=${() => this.requestUpdate()}></slot>
      <div role="status">${this.#announcement}</div>`;
  }

  #onInput(event: Event): void {
    const [control] = elementsOf(event);
    if (control.matches('select[data-sort]')) this.sortBy = (control as HTMLSelectElement).value;
    if (!control.matches(`${SEARCH_BOX}, [data-filter], [data-sort]`)) return;
    const before = JSON.stringify(this.#query);
    this.#read(control.matches(SEARCH_BOX));
    if (JSON.stringify(this.#query) !== before) this.#askedAnew();
  }

  #onClick(event: Event): void {
    const buttons = controlsIn<HTMLElement>(this, '[data-sort]:not(select)');
    const button = elementsOf(event).find((element) => buttons.includes(element));
    if (!button) return;
    this.sortBy = sortAfterPress(unquote(button.dataset.sort!), this.#query?.sort ?? '');
    this.#askedAnew();
  }

  /** A row that the list still waits for is not one of the user's new results. */
  #askedAnew(): void {
    this.#list?.[LIST_PORT].dropTarget();
  }

  #read(isTyped: boolean): void {
    const sort = this.sortBy ?? controlsIn(this, 'select[data-sort]')[0]?.value ?? '';
    const asked = readQuery(this, sort);
    this.#query = asked.query;
    this.#told ??= JSON.stringify(asked.query);
    markSortControls(this, sort);
    this.#run?.ask(
      {
        ...asked,
        fields: this.fields || undefined,
        meansServer: Boolean(this.searchParam || this.sortParam),
        canSearch: controlsIn(this, SEARCH_BOX).length > 0,
      },
      isTyped,
    );
  }

  #show(tally: Tally, isBusy: boolean): void {
    if (!this.contains(this.#list!)) return this.requestUpdate();
    this.#tally = tally;
    this.toggleState('busy', isBusy);
    const number = tally
      ? tally.count.toLocaleString(languageOf(this)) + (tally.isFinal ? '' : '+')
      : '';
    const outputs = controlsIn<HTMLOutputElement>(this, 'output');
    // The old number stays meanwhile, so that nothing flickers and one number is announced.
    if (tally || !isBusy)
      for (const output of outputs) if (output.value !== number) output.value = number;

    const query = this.#query!;
    if (isBusy || JSON.stringify(query) === this.#told) return;
    this.#told = JSON.stringify(query);
    this.#announcement = tally && !outputs.length ? `${this.label} ${number}` : '';
    // After the list's own update, which is under way or has been asked for.
    queueMicrotask(() => {
      this.requestUpdate();
      emit(this, 'query-change', { ...query, count: this.count });
    });
  }
}
