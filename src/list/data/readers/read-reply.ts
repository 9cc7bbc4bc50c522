// Turns a response into items as it arrives, whatever its format.
import { slicer } from '../../../core/page/slicer.js';
import { fieldReader } from '../fields/field.js';
import { Decoder, notUnicode } from './decoder.js';
import { JsonReader } from './json-reader.js';
import { nextLink } from './link-header.js';
import { TableReader } from './table-reader.js';
import type { Reader } from './reader.js';

/** As sent. Unpacked it may be twice that, which is about all that a tab has memory for. */
const MAX_MEGABYTES = 256;
/** Small enough to parse in a millisecond or two. */
const PIECE = 1 << 16;
/** Less at first: that text is also searched for its format, by code that is still cold. */
const FIRST_PIECE = 1 << 12;
/** JSON Lines may hold bare values. */
const BARE_VALUE = /^("([^"\\]|\\.)*"|true|false|null|-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?)\s*$/i;

export interface ReplyPaths {
  itemsPath?: string;
  nextPath?: string;
  totalPath?: string;
}

export interface Reply {
  items: unknown[];
  /** The next page, as the reply names it. */
  next?: string;
  /** How many items there are on all pages. */
  total?: number;
}

/** Undefined until enough has come to tell. `label` is the content type and the path. */
function readerFor(
  text: string,
  label: string,
  isFinal: boolean,
  itemsPath?: string,
): Reader | undefined {
  const start = text.trimStart();
  const isTable = /\b(csv|tsv|tab-separated-values)\b/i.test(label);
  if (start.startsWith('<')) throw new Error('it is HTML or XML, not data');
  if (!/^[[{]/.test(start)) {
    if (!isFinal && !/[\r\n]/.test(start)) return undefined;
    if (start && (isTable || !BARE_VALUE.test(start.split(/[\r\n]/, 1)[0])))
      return new TableReader(isTable);
  }
  return new JsonReader(itemsPath, /ndjson|jsonl/i.test(label));
}

function totalOf({ headers }: Response, stated: unknown): number | undefined {
  // A range of bytes says nothing of items.
  const range = /^(?!bytes).*\/(\d+)$/.exec(headers.get('content-range') ?? '')?.[1];
  const total = stated ?? headers.get('x-total-count') ?? headers.get('x-wp-total') ?? range;
  return /^\d+$/.test(String(total)) ? Number(total) : undefined;
}

/** `progress` gets the items so far, in an array that goes on growing, also just before a failure. */
export async function readReply(
  response: Response,
  { itemsPath, nextPath, totalPath }: ReplyPaths,
  signal: AbortSignal,
  progress?: (items: unknown[]) => void,
): Promise<Reply> {
  if (response.status === 204) return { items: [] };
  const { headers, url } = response;
  const type = headers.get('content-type') ?? '';
  const label = `${type} ${/^[^?]*\.(\w+)(\?|$)/.exec(url)?.[1]}`;
  const decoder = new Decoder(type);
  const pause = slicer();
  let reader: Reader | undefined;
  let start = '';

  function read(bytes?: Uint8Array): void {
    let text = decoder.read(bytes);
    if (!reader) reader = readerFor((text = start += text), label, !bytes, itemsPath);
    if (decoder.guessed && reader instanceof JsonReader) throw notUnicode();
    try {
      reader?.read(text);
      if (!bytes) reader!.end();
    } finally {
      if (reader?.items.length) progress?.(reader.items);
    }
  }

  const checkSize = (bytes: number, limit: number): void => {
    if (bytes > limit * 2 ** 20) throw new Error(`it is over ${limit} MB`);
  };
  let piece = FIRST_PIECE;
  const body = response.body?.getReader();
  try {
    checkSize(Number(headers.get('content-length')), MAX_MEGABYTES);
    for (let received = 0, chunk; (chunk = (await body?.read())?.value);) {
      checkSize((received += chunk.length), MAX_MEGABYTES * 2);
      for (let at = 0; at < chunk.length; piece = Math.min(piece * 2, PIECE)) {
        signal.throwIfAborted();
        read(chunk.subarray(at, (at += piece)));
        await pause();
      }
    }
  } finally {
    // After a failure, the rest would hold its connection.
    body?.cancel().catch(() => {});
  }
  read();

  const at = (path?: string): unknown => path && fieldReader(path)(reader!.envelope);
  const next = at(nextPath) || nextLink(headers.get('link') ?? '');
  if (typeof next === 'object') throw new Error(`next-path "${nextPath}" names no address`);
  return {
    items: reader!.items,
    next: next ? String(next) : undefined,
    total: totalOf(response, at(totalPath)),
  };
}
