// Replies that arrive as a test says, and servers that live in the page.
import { readReply } from '../../src/list/sources/readers/read-reply.ts';
import { afterTest } from '../support/page.js';
import { mountedRows } from './harness.js';

export function encode(text, encoding = 'utf-8') {
  if (encoding === 'utf-8') return new TextEncoder().encode(text);
  if (encoding === 'windows-1252')
    return Uint8Array.from(text, (sign) => (sign === '€' ? 0x80 : sign.charCodeAt(0)));
  const view = new DataView(new ArrayBuffer(text.length * 2));
  text
    .split('')
    .forEach((unit, at) => view.setUint16(at * 2, unit.charCodeAt(0), encoding === 'utf-16le'));
  return new Uint8Array(view.buffer);
}

export const readResponse = (response, paths = {}) =>
  readReply(response, paths, new AbortController().signal);

/** Reads bytes that come in chunks of these sizes, over and over. */
export function readCut(bytes, sizes = [Infinity], { type = 'text/plain', ...paths } = {}) {
  const chunks = [];
  for (let at = 0; at < bytes.length; at += chunks.at(-1).length)
    chunks.push(bytes.subarray(at, at + sizes[chunks.length % sizes.length]));
  // Byte by byte, a real stream takes five times as long.
  const reader = { read: async () => ({ value: chunks.shift() }), cancel: async () => {} };
  const body = { getReader: () => reader };
  const headers = new Headers({ 'content-type': type });
  return readResponse({ body, headers, url: '' }, paths);
}

export const failureOf = (...args) =>
  readCut(...args).then(
    () => undefined,
    ({ message }) => message,
  );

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
