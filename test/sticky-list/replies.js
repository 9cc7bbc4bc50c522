// Servers that live in the page, and lists that read from them.
import { afterTest } from '../support/page.js';
import { mountedRows } from './harness.js';
import { encode } from './reading.js';

/** Answers requests under `path` with `answer(params, request)`. Returns the requests, as they come. */
export function serve(answer, path = '/mock') {
  const { fetch } = window;
  const requests = [];
  window.fetch = async (address, init) => {
    const url = new URL(address, location);
    if (!url.pathname.startsWith(path)) return fetch(address, init);
    init.signal.throwIfAborted();
    const request = {
      url,
      params: Object.fromEntries(url.searchParams),
      signal: init.signal,
      at: Date.now(),
    };
    requests.push(request);
    return answer(request.params, request);
  };
  afterTest(() => (window.fetch = fetch));
  return requests;
}

/** Serves one reply, whose text the test sends. */
export function serveStream() {
  let stream;
  const body = new ReadableStream({ start: (controller) => void (stream = controller) });
  serve(() => new Response(body));
  return {
    send: (text) => stream.enqueue(encode(text)),
    end: () => stream.close(),
    breakOff: () => stream.error(new TypeError('the connection was lost')),
  };
}

export const people = (start, end) =>
  Array.from({ length: Math.max(0, end - start) }, (_, at) => ({
    id: start + at,
    name: `P${start + at}`,
  }));

export const listOf = (attributes = '', more = '') =>
  `<sticky-infinite-list ${attributes} style="width: 400px; height: 400px">
    <template data-item><div style="height: 40px" data-text="name"></div></template>${more}
  </sticky-infinite-list>`;

export const texts = (list) => mountedRows(list).map(({ textContent }) => textContent.trim());

/** What the list's own status shows. */
export const statusOf = (list) =>
  [...list.shadowRoot.querySelectorAll('slot:is([name=error], [name=loading], [name=empty])')]
    .filter(({ parentElement }) => !parentElement.hidden)
    .map(({ name }) => name)
    .join();
