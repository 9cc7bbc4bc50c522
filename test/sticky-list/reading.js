// Reads replies that arrive as a test says. It needs no page.
import { readReply } from '../../src/list/data/readers/read-reply.ts';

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

/** The reply also has the `warnings` that reading it gave. */
export async function readResponse(response, { lang = 'en', progress, ...settings } = {}) {
  const warnings = new Set();
  const reply = await readReply(response, settings, {
    ...{ signal: new AbortController().signal, lang, wantsNames: true, progress },
    warn: (message) => warnings.add(message),
  });
  return Object.defineProperty(reply, 'warnings', { value: [...warnings] });
}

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
