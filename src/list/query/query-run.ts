import { warn } from '../../core/element/report.js';
import type { Query } from '../sources/list-query.js';
import { checkField } from '../sources/values/field-names.js';
import { isEmpty, type readQuery } from './controls.js';
import { LocalQuery } from './local-query.js';
import type { Asker, QueryPort } from './port.js';
import { fieldOfSort } from './sorting.js';

/** A server is asked once the typing pauses for this long. */
const TYPING_MS = 250;

export type Asked = ReturnType<typeof readQuery> & {
  fields?: string;
  /** Whether the author has named a parameter on the element, and so means the server. */
  meansServer: boolean;
  canSearch: boolean;
};

/** `count` rows match. If it is not `isFinal`, more may. Undefined while there is nothing true to say. */
export type Tally = { count: number; isFinal: boolean } | undefined;

/** Keeps one list showing the answer to the newest query, from its own items or from its server. */
export class QueryRun implements Asker {
  readonly element: Element;
  #port: QueryPort;
  #local: LocalQuery;
  #report: (tally: Tally, isBusy: boolean) => void;
  #asked?: Asked;
  /** The query and the data that the list's rows are for, or are being found for. */
  #answered = { query: '', version: {}, kind: '' };
  /** The query that the server has, as text. */
  #sent = '';
  #timer?: number;
  #isWorking = false;
  #matches?: number;
  #isRefused = false;
  #fromTop = false;
  #hasRows = false;

  constructor(host: Element, port: QueryPort, report: (tally: Tally, isBusy: boolean) => void) {
    this.element = host;
    this.#port = port;
    this.#report = report;
    this.#local = new LocalQuery(port);
    port.asker?.end();
    port.asker = this;
  }

  get sort(): string {
    return this.#asked?.query.sort ?? '';
  }

  /** `isTyped` lets the server wait for the next key. */
  ask(asked: Asked, isTyped: boolean): void {
    this.#fromTop ||=
      Boolean(this.#asked) && JSON.stringify(asked.query) !== JSON.stringify(this.#asked!.query);
    this.#asked = asked;
    this.#local.fields = asked.fields;
    this.update(isTyped);
  }

  forget(): void {
    this.#local.forget();
    this.#answered.query = '';
  }

  end(): void {
    clearTimeout(this.#timer);
    this.#local.stop();
    if (this.#port.asker !== this) return;
    this.#port.asker = undefined;
    this.#port.show(undefined);
    if (this.#sent) this.#port.ask(undefined);
  }

  update(isTyped = false): void {
    const asked = this.#asked;
    if (!asked || this.#port.asker !== this) return;
    const { version, kind } = this.#port;
    const query = JSON.stringify(asked);
    const old = this.#answered;
    // New items wait for the work under way, or a long sort would never end while they stream in.
    if (query !== old.query || kind !== old.kind || (version !== old.version && !this.#isWorking)) {
      this.#answered = { query, version, kind };
      this.#answer(asked, isTyped);
    }
    this.#tell();
  }

  #answer(
    { query, params, unnamed, meansServer, canSearch, fields }: Asked,
    isTyped: boolean,
  ): void {
    const port = this.#port;
    const { kind, takes } = port;
    const canSend = takes === 'query' || (takes === 'params' && !unnamed.length);
    const isRemote = !isEmpty(query) && canSend && (kind !== 'whole' || meansServer);
    this.#isRefused = kind === 'ranges' && !isEmpty(query) && !canSend;
    if (this.#isRefused)
      warn(
        this.element,
        `the list's rows are on a server, which cannot be asked without ${unnamed.join(' and ')}. The query is not applied.`,
      );

    const sent = isRemote ? JSON.stringify([query, params]) : '';
    const send = (): void => {
      this.#timer = undefined;
      if (sent === this.#sent) return;
      this.#sent = sent;
      port.ask(isRemote ? { query, params } : undefined);
    };
    const waits = sent !== this.#sent && (isTyped || this.#timer !== undefined);
    clearTimeout(this.#timer);
    if (waits) this.#timer = setTimeout(send, TYPING_MS);
    else send();

    this.#local.stop();
    this.#matches = undefined;
    this.#isWorking = !isRemote && kind !== 'ranges' && port.hasItems && !isEmpty(query);
    if (this.#isWorking) this.#findLocally(query, fields);
    else {
      this.#show(undefined, false);
      if (canSearch && kind === 'whole' && !meansServer) this.#local.prepare();
    }
  }

  #findLocally(query: Query, fields = ''): void {
    const port = this.#port;
    this.#local.answer(query, (rows, isPartial) => {
      this.#show(rows, isPartial);
      if (isPartial) return;
      this.#isWorking = false;
      this.#matches = rows.length;
      const uses = [
        { user: 'sorting', field: fieldOfSort(query.sort) },
        ...Object.keys(query.filters).map((field) => ({ user: 'data-filter', field })),
        ...fields.split(',').map((field) => ({ user: 'fields', field: field.trim() })),
      ];
      if (port.isComplete) for (const use of uses) checkField(use, port.items, port.columns);
      this.update();
    });
    // Items that are new to the page must not show before they are in order.
    if (this.#isWorking && !this.#hasRows && !this.#fromTop) this.#show([], true);
  }

  #show(rows: unknown[] | undefined, isPartial: boolean): void {
    this.#port.show(rows, { isPartial, fromTop: this.#fromTop });
    this.#hasRows = Boolean(rows);
    this.#fromTop = false;
  }

  #tell(): void {
    const { total, items, isComplete, isLoading, kind } = this.#port;
    const isWaiting = this.#isWorking || this.#timer !== undefined;
    const isFinal = this.#matches === undefined ? total !== undefined : isComplete;
    const count = this.#matches ?? total ?? items.length;
    const isKnown =
      !isWaiting &&
      !this.#isRefused &&
      (isFinal || (count > 0 && !(isLoading && kind === 'whole')));
    this.#report(isKnown ? { count, isFinal } : undefined, isWaiting || (isLoading && !isFinal));
  }
}
