// A list written as markup alone, whose server is slow and sometimes fails.
import '../../src/index.ts';
import { faultIn, rowOf, spanOf, unevenSize, visibleRows } from '../sticky-list/harness.js';
import { encode } from '../sticky-list/reading.js';
import { serve } from '../sticky-list/replies.js';
import { frames, until } from '../support/page.js';
import { anyInputs, anyMoves, anyStillChanges } from './random-actions.js';
import { RandomSubject } from './random-subject.js';

const PAGE = 60;
const FILES = {
  json: (items) => JSON.stringify(items),
  ndjson: (items) => items.map((item) => JSON.stringify(item)).join('\n'),
  csv: (items) => ['name,look', ...items.map(({ name, look }) => `${name},${look}`)].join('\r\n'),
};
const SOURCES = {
  offsets: { total: 20_000, attributes: 'offset-param="offset" limit-param="limit"' },
  links: { total: 900 },
  json: { total: 700 },
  pageNumbers: { total: 5000, attributes: 'page-param="page" limit-param="limit"' },
  csv: { total: 700 },
  ndjson: { total: 700 },
};

export class RandomServed extends RandomSubject {
  static state = [...RandomSubject.state, 'items'];

  /** The share of requests that fail. */
  #failing = 0;
  #source;
  #all;

  constructor(seed, left, top) {
    super(seed, left, top);
    this.#source = Object.keys(SOURCES)[seed % 6];
    const { total, attributes = '' } = SOURCES[this.#source];
    this.#all = Array.from({ length: total }, (_, id) => ({
      name: `P${id}`,
      look: `height: ${unevenSize(id)}px`,
    }));
    const asking = this.#source in FILES ? '' : 'search-param="q"';
    const path = `/mock/${seed}`;
    serve((params, { url }) => this.#answer(params, url), path);
    this.root.innerHTML = `
      <scroll-configuration auto-scroll><detect-scroll><list-query fields="name" ${asking}>
        <input type="search" hidden>
        <sticky-infinite-list src="${path}" ${attributes} style="height: 100%; font-size: 8px">
          <template data-item><div data-text="name" data-bind-style="look"></div></template>
        </sticky-infinite-list>
      </list-query></detect-scroll></scroll-configuration>`;
    this.root.querySelector('list-query').style.height = '100%';
    this.findElements();
  }

  findElements() {
    this.configuration = this.root.firstElementChild;
    this.list = this.root.querySelector('sticky-infinite-list');
  }

  #matching(search = this.root.querySelector('input').value) {
    return this.#all.filter(({ name }) => name.includes(search));
  }

  async #answer({ q = '', offset, page = 1, limit = PAGE }, url) {
    await frames(this.between(0, 3));
    const failure = this.random() < this.#failing && this.pick('lost', 'status', 'html', 'cut');
    if (failure === 'lost') throw new TypeError('Failed to fetch');
    if (failure === 'status') return new Response('', { status: this.pick(404, 500) });
    if (failure === 'html') return new Response('<!doctype html><h1>Sign in</h1>');

    const isFile = this.#source in FILES;
    const items = isFile ? this.#all : this.#matching(q);
    const start = Number(offset ?? (page - 1) * limit);
    const end = isFile ? items.length : start + Number(limit);
    url.searchParams.set('page', Number(page) + 1);
    const next = this.#source === 'links' && end < items.length && { link: `<${url}>; rel=next` };
    const text = (FILES[this.#source] ?? FILES.json)(items.slice(start, end));
    return new Response(this.#streamOf(encode(text), failure === 'cut'), {
      headers: { 'x-total-count': items.length, ...next },
    });
  }

  #streamOf(bytes, breaksOff) {
    const cuts = [0, this.between(1, bytes.length - 1), bytes.length];
    return new ReadableStream({
      async pull(stream) {
        await frames(1);
        if (breaksOff && cuts.length < 3) stream.error(new TypeError('the connection was lost'));
        else if (cuts.length > 1) stream.enqueue(bytes.slice(cuts.shift(), cuts[0]));
        else stream.close();
      },
    });
  }

  someIndex() {
    return this.between(0, (this.list.items ?? this.#matching()).length);
  }

  stillChanges() {
    return {
      ...anyStillChanges(this),
      fail: () => (this.#failing = this.pick(0.3, 1)),
      retry: () => this.list.retry(),
      heal: () => (this.#failing = 0),
    };
  }

  moves() {
    const { list, pick } = this;
    const input = this.root.querySelector('input');
    return {
      ...anyMoves(this),
      reload: () => void list.reload(),
      search: () => {
        input.value = pick('', '', '1', '23');
        input.dispatchEvent(new Event('input', { bubbles: true }));
      },
    };
  }

  inputs() {
    return anyInputs(this);
  }

  /** Rows that come may change the list's length, or be of another size than their placeholders. */
  noteReading() {
    const { list } = this;
    const keep = list.position.index;
    const place = () => (rowOf(list, keep) ? spanOf(list, rowOf(list, keep)).start : NaN);
    const before = place();
    // A search that was waiting for the typing to pause may have emptied the list.
    const wasWhole = !Number.isNaN(before) && !list.matches(':state(error)');
    const atEnd = () =>
      list.scrollTop < 1 || list.scrollTop + list.clientHeight > list.scrollHeight - 2;
    const moved = () =>
      wasWhole &&
      !atEnd() &&
      !(Math.abs(place() - before) <= 1) &&
      `row ${keep}, being read, moved from ${before} to ${place()}`;
    return { keep, moved };
  }

  /** A search waits for the typing to pause, and a jump for the thumb to rest. */
  async fault() {
    await until(() => !this.#faultNow()).catch(() => {});
    await this.list.layoutComplete;
    return this.#faultNow();
  }

  #faultNow() {
    const { list } = this;
    const rows = visibleRows(list);
    const hasFailed = list.matches(':state(error)');
    if (list.matches(':state(loading)')) return 'it is still loading';
    // Its status takes the room after the rows that came, if any did.
    if (hasFailed) return rows.length && faultIn(list)?.replace(/^blank.*/, '');
    const items = this.#matching();
    const wrong = rows.find(({ element, index }) => element.textContent !== items[index]?.name);
    if (wrong) return `row ${wrong.index} shows "${wrong.element.textContent}"`;
    const lastShown = rows.at(-1)?.index;
    const endsThere = lastShown === (list.reverse ? 0 : items.length - 1);
    const startsThere = list.reverse && rows[0]?.index === items.length - 1;
    const fault = faultIn(list);
    return (
      !(endsThere && /after/.test(fault)) && !(startsThere && /blank before/.test(fault)) && fault
    );
  }
}
